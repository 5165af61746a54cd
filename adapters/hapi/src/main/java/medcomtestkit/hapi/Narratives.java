package medcomtestkit.hapi;

import java.util.Set;
import org.hl7.fhir.r4.model.Base;
import org.hl7.fhir.r4.model.Base64BinaryType;
import org.hl7.fhir.r4.model.DomainResource;
import org.hl7.fhir.r4.model.Narrative;
import org.hl7.fhir.r4.model.Property;
import org.hl7.fhir.utilities.xhtml.NodeType;
import org.hl7.fhir.utilities.xhtml.XhtmlNode;

/** MedCom asks for a narrative with most of a resource's values. This one lists all but the data of files. */
final class Narratives {
  private static final Set<String> LEFT_OUT = Set.of("meta", "text");

  private Narratives() {}

  static void addTo(DomainResource resource) {
    var div = new XhtmlNode(NodeType.Element, "div").setAttribute("xmlns", XhtmlNode.XMLNS);
    for (Property property : resource.children()) {
      if (!LEFT_OUT.contains(property.getName())) show(property, "", div);
    }
    resource.getText().setStatus(Narrative.NarrativeStatus.EXTENSIONS).setDiv(div);
  }

  private static void show(Property property, String parent, XhtmlNode div) {
    String path = parent + property.getName().replace("[x]", "");
    for (Base value : property.getValues()) {
      if (!value.isPrimitive()) value.children().forEach(child -> show(child, path + ".", div));
      else if (isShown(value)) div.para().tx(path + ": " + value.primitiveValue());
    }
  }

  private static boolean isShown(Base primitive) {
    return !(primitive instanceof Base64BinaryType) && primitive.primitiveValue() != null;
  }
}
