package edison.app.reference;

/** The languages, each with the ending of its files. */
enum Language {
  EDISON("edison"),
  CONCURRENT_PASCAL("cpas"),
  OCCAM("occ"),
  SUPERPASCAL("sp");

  final String ending;

  Language(String ending) {
    this.ending = ending;
  }
}
