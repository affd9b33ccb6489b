package edison.vm.core;

import edison.vm.register.Instruction;

/**
 * The fused instructions in which each part hands its result to the next. The loader has made sure
 * that nothing else needs that result, so it never goes to its register.
 */
abstract class Pipes extends Operations {
  Pipes(Store store) {
    super(store);
  }

  static Instruction loadIfWithin(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return ifWithin(second, word);
  }

  static Instruction loadIfLess(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return ifLess(second, word, s[f + second.c]);
  }

  static Instruction loadIfEqual(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return ifEqual(s, f, second, word);
  }

  static Instruction moduloKIfWithin(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    return ifWithin(second, remainder);
  }

  static Instruction memberIfWithin(int[] s, int f, Instruction i) {
    int truth = membership(s, f, i);
    Instruction second = i.next;
    return ifWithin(second, truth);
  }

  static Instruction memberKIfWithin(int[] s, int f, Instruction i) {
    int truth = membership(i, s[f + i.b]);
    Instruction second = i.next;
    return ifWithin(second, truth);
  }

  static Instruction loadElementIfWithin(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifWithin(second, element);
  }

  static Instruction loadElementIfLess(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifLess(second, element, s[f + second.c]);
  }

  static Instruction loadElementIfGreater(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifLess(second, s[f + second.b], element);
  }

  static Instruction loadElementIfEqual(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifEqual(s, f, second, element);
  }

  static Instruction loadElementIfAnd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return ifAnd(s, f, second, element);
  }

  final Instruction addModuloK(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, remainder(sum, second));
  }

  final Instruction addKModuloK(int[] s, int f, Instruction i) {
    int sum = sumK(s[f + i.b], i);
    Instruction second = i.next;
    return result(s, f, second, remainder(sum, second));
  }

  final Instruction multiplyAdd(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, sum(product, s[f + second.c], second));
  }

  final Instruction multiplyKAdd(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    return result(s, f, second, sum(product, s[f + second.c], second));
  }

  final Instruction multiplyKAddK(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    return result(s, f, second, sumK(product, second));
  }

  final Instruction multiplyKAddModuloK(int[] s, int f, Instruction i) {
    int product = product(s[f + i.b], i.k, i);
    Instruction second = i.next;
    int sum = sum(product, s[f + second.c], second);
    Instruction third = second.next;
    return result(s, f, third, remainder(sum, third));
  }

  final Instruction loadAdd(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return result(s, f, second, sum(word, s[f + second.c], second));
  }

  static Instruction loadModuloK(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return result(s, f, second, remainder(word, second));
  }

  final Instruction loadStore(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return store(s, f, second, word);
  }

  final Instruction addKStore(int[] s, int f, Instruction i) {
    int sum = sumK(s[f + i.b], i);
    Instruction second = i.next;
    return store(s, f, second, sum);
  }

  final Instruction moduloKStore(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    return store(s, f, second, remainder);
  }

  final Instruction loadAddKStore(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    int sum = sumK(word, second);
    Instruction third = second.next;
    return store(s, f, third, sum);
  }

  final Instruction moduloKAddKStore(int[] s, int f, Instruction i) {
    int remainder = remainder(s[f + i.b], i);
    Instruction second = i.next;
    int sum = sumK(remainder, second);
    Instruction third = second.next;
    return store(s, f, third, sum);
  }

  final Instruction loadModuloKAddKStore(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    int remainder = remainder(word, second);
    Instruction third = second.next;
    int sum = sumK(remainder, third);
    Instruction fourth = third.next;
    return store(s, f, fourth, sum);
  }

  final Instruction loadElementStore(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return store(s, f, second, element);
  }

  static Instruction loadElementAnd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return result(s, f, second, element & s[f + second.c]);
  }

  final Instruction loadElementAdd(int[] s, int f, Instruction i) {
    int element = s[element(s, f, i, s[f + i.c])];
    Instruction second = i.next;
    return result(s, f, second, sum(element, s[f + second.c], second));
  }

  static Instruction loadLoadElement(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, word)]);
  }

  final Instruction addLoadElement(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, sum)]);
  }

  final Instruction subtractLoadElement(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return result(s, f, second, s[element(s, f, second, difference)]);
  }

  final Instruction addStoreElementK(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return storeElementK(s, f, second, sum);
  }

  final Instruction subtractStoreElementK(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    return storeElementK(s, f, second, difference);
  }

  final Instruction loadLoadElementStore(int[] s, int f, Instruction i) {
    int word = s[place(s, f, i)];
    Instruction second = i.next;
    int element = s[element(s, f, second, word)];
    Instruction third = second.next;
    return store(s, f, third, element);
  }

  final Instruction addLoadElementAnd(int[] s, int f, Instruction i) {
    int sum = sum(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    int element = s[element(s, f, second, sum)];
    Instruction third = second.next;
    return result(s, f, third, element & s[f + third.c]);
  }

  final Instruction subtractLoadElementIfAnd(int[] s, int f, Instruction i) {
    int difference = difference(s[f + i.b], s[f + i.c], i);
    Instruction second = i.next;
    int element = s[element(s, f, second, difference)];
    Instruction third = second.next;
    return ifAnd(s, f, third, element);
  }

  final Instruction stepIfWithin(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    return ifWithin(i.next, counter);
  }

  final Instruction stepIfLess(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    Instruction test = i.next;
    return ifLess(test, counter, s[f + test.c]);
  }

  final Instruction stepIfGreater(int[] s, int f, Instruction i) {
    int counter = step(s, f, i);
    Instruction test = i.next;
    return ifLess(test, s[f + test.b], counter);
  }

  final Instruction strideIfWithin(int[] s, int f, Instruction i) {
    int register = f + i.a;
    int counter = sum(s[register], s[f + i.c], i);
    s[register] = counter;
    return ifWithin(i.next, counter);
  }

  /** A counter is a variable, so unlike other results it does go back to its register. */
  private int step(int[] s, int f, Instruction i) {
    int register = f + i.a;
    int counter = sumK(s[register], i);
    s[register] = counter;
    return counter;
  }

  static Instruction indexLoadElement(int[] s, int f, Instruction i) {
    int row = element(s, f, i, s[f + i.c]);
    Instruction second = i.next;
    return result(s, f, second, s[row + second.offset + distance(second, s[f + second.c])]);
  }

  final Instruction indexStoreElement(int[] s, int f, Instruction i) {
    int row = element(s, f, i, s[f + i.c]);
    Instruction second = i.next;
    store.write(s, row + second.offset + distance(second, s[f + second.c]), s[f + second.a]);
    return second.next;
  }
}
