/** What a host sees of either processor: it runs in slices and says why it stopped. */
package edison.vm;
