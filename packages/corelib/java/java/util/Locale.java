package java.util;

import java.io.Serializable;

/** The locales that format numbers and change case as the root locale does. Any other is a link error. */
public final class Locale implements Serializable {

  public static final Locale ROOT = new Locale("", "");
  public static final Locale ENGLISH = new Locale("en", "");
  public static final Locale US = new Locale("en", "US");
  public static final Locale UK = new Locale("en", "GB");
  private final String language;
  private final String country;

  private Locale(CharSequence language, String country) {
    this.language = language.toString();
    this.country = country;
  }

  public static Locale getDefault() {
    return US;
  }

  public static void setDefault(Locale locale) {}

  public String getLanguage() {
    return language;
  }

  public String getCountry() {
    return country;
  }

  public String toString() {
    return country.isEmpty() ? language : language + "_" + country;
  }
}
