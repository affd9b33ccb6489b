/**
 * Random programs whose results are known by other means, and the comparison of the product with
 * them. Only {@link edison.app.generated.Product} uses the product.
 */
package edison.app.generated;
