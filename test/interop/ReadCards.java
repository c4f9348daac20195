import ezvcard.Ezvcard;
import ezvcard.VCard;
import ezvcard.property.*;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.*;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads each file with ez-vcard, and prints one line of JSON for it: what was found in its cards. */
public class ReadCards {
  public static void main(String[] paths) throws Exception {
    var out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
    for (String path : paths) {
      String text = Files.readString(Path.of(path));
      List<VCard> cards = path.endsWith(".xml") ? Ezvcard.parseXml(text).all() : Ezvcard.parse(text).all();
      out.println(json(each(cards, ReadCards::summary)));
    }
  }

  static Map<String, Object> summary(VCard card) {
    return Map.of(
        "formattedNames", each(card.getFormattedNames(), FormattedName::getValue),
        "names", each(card.getStructuredNames(), ReadCards::components),
        "phones", each(card.getTelephoneNumbers(), tel -> tel.getUri() == null ? tel.getText() : tel.getUri()),
        "emails", each(card.getEmails(), Email::getValue),
        "addresses", each(card.getAddresses(), ReadCards::components),
        "notes", each(card.getNotes(), Note::getValue),
        "photos", each(card.getPhotos(), ReadCards::linkOrBase64));
  }

  static List<String> components(StructuredName name) {
    var family = Objects.toString(name.getFamily(), "");
    var given = Objects.toString(name.getGiven(), "");
    return joined(List.of(List.of(family), List.of(given), name.getAdditionalNames(), name.getPrefixes(), name.getSuffixes()));
  }

  static List<String> components(Address address) {
    return joined(List.of(address.getPoBoxes(), address.getExtendedAddresses(), address.getStreetAddresses(),
        address.getLocalities(), address.getRegions(), address.getPostalCodes(), address.getCountries()));
  }

  static List<String> joined(List<List<String>> components) {
    return each(components, items -> String.join(",", items));
  }

  static String linkOrBase64(Photo photo) {
    return photo.getData() == null ? photo.getUrl() : Base64.getEncoder().encodeToString(photo.getData());
  }

  static <A, B> List<B> each(Collection<A> items, Function<A, B> describe) {
    return items.stream().map(describe).collect(Collectors.toList());
  }

  static String json(Object value) {
    if (value instanceof List<?> list) return "[" + String.join(",", each(list, ReadCards::json)) + "]";
    if (value instanceof Map<?, ?> map)
      return "{" + String.join(",", each(map.entrySet(), entry -> json(entry.getKey()) + ":" + json(entry.getValue()))) + "}";
    var quoted = new StringBuilder("\"");
    for (char unit : Objects.toString(value, "").toCharArray())
      quoted.append(unit < ' ' || unit == '"' || unit == '\\' ? String.format("\\u%04x", (int) unit) : unit);
    return quoted + "\"";
  }
}
