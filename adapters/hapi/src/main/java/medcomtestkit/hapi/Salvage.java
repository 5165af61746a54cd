package medcomtestkit.hapi;

import ca.uhn.fhir.parser.DataFormatException;
import ca.uhn.fhir.util.XmlUtil;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Set;
import javax.xml.transform.TransformerException;
import org.hl7.fhir.utilities.xml.XMLUtil;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * HAPI's parser gives up on a whole message for one broken narrative or unknown type of resource. Its sender is still
 * owed an answer, so this cuts the message down to what an Acknowledgement quotes.
 */
final class Salvage {
  private static final Set<String> QUOTED = Set.of("MessageHeader", "Organization", "Provenance");

  private Salvage() {}

  static String of(String content, String format) {
    return "xml".equals(format) ? ofXml(content) : ofJson(content);
  }

  private static String ofJson(String content) {
    JsonObject bundle = JsonParser.parseString(content).getAsJsonObject();
    bundle.getAsJsonArray("entry").asList().removeIf(entry -> {
      JsonObject resource = entry.getAsJsonObject().getAsJsonObject("resource");
      if (resource == null || !resource.has("resourceType")) return true;
      resource.remove("text");
      return !QUOTED.contains(resource.get("resourceType").getAsString());
    });
    return bundle.toString();
  }

  private static String ofXml(String content) {
    try {
      Element bundle = XmlUtil.parseDocument(content).getDocumentElement();
      for (Element entry : XMLUtil.getNamedChildren(bundle, "entry")) {
        Element resource = XMLUtil.getFirstChild(XMLUtil.getNamedChild(entry, "resource"));
        if (resource == null || !QUOTED.contains(resource.getLocalName())) bundle.removeChild(entry);
        else XMLUtil.getNamedChildren(resource, "text").forEach(resource::removeChild);
      }
      return XmlUtil.encodeDocument(bundle);
    } catch (IOException | SAXException | TransformerException cause) {
      throw new DataFormatException(cause);
    }
  }
}
