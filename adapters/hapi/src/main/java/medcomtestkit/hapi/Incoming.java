package medcomtestkit.hapi;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.IdType;
import org.hl7.fhir.r4.model.MessageHeader;
import org.hl7.fhir.r4.model.MessageHeader.MessageDestinationComponent;
import org.hl7.fhir.r4.model.Provenance;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/** A message of any standard. Each of its references gives its target with {@code getResource()}. */
record Incoming(Bundle bundle, MessageHeader header) {
  static Incoming of(Bundle bundle) {
    if (!(bundle.getEntryFirstRep().getResource() instanceof MessageHeader header)) {
      throw new IllegalArgumentException("The Bundle does not start with a MessageHeader.");
    }
    linkReferences(bundle);
    return new Incoming(bundle, header);
  }

  String id() {
    return header.getIdPart();
  }

  String event() {
    return header.getEvent() instanceof Coding event ? event.getCode() : null;
  }

  Order.Party sender() {
    return Reading.party(header.getSender());
  }

  Order.Party receiver() {
    var primary = header.getDestination().stream().filter(Incoming::isPrimary).findFirst();
    return Reading.party(primary.orElse(header.getDestinationFirstRep()).getReceiver());
  }

  <T extends Resource> List<T> all(Class<T> type) {
    return bundle.getEntry().stream().map(it -> it.getResource()).filter(type::isInstance).map(type::cast).toList();
  }

  /** The newest Provenance is known by its target: neither the entries' order nor the senders' clocks tell. */
  Optional<Provenance> ownProvenance() {
    return all(Provenance.class).stream().filter(it -> isHeader(it.getTargetFirstRep())).findFirst();
  }

  boolean isHeader(Reference reference) {
    return reference.getResource() == header;
  }

  private static boolean isPrimary(MessageDestinationComponent destination) {
    return destination.getExtensionsByUrl(MedCom.DESTINATION_USE).stream()
        .anyMatch(use -> use.getValue() instanceof Coding coding && "primary".equals(coding.getCode()));
  }

  /** Follows R4's rules for Bundles. HAPI's own linking goes by type and id, whatever the base. */
  private static void linkReferences(Bundle bundle) {
    var terser = Wire.R4.newTerser();
    Map<String, Resource> byUrl = new HashMap<>();
    for (var entry : bundle.getEntry()) byUrl.put(entry.getFullUrl(), entry.getResource());
    for (var entry : bundle.getEntry()) {
      if (entry.getResource() == null) continue;
      String base = new IdType(entry.getFullUrl()).getBaseUrl();
      for (var reference : terser.getAllPopulatedChildElementsOfType(entry.getResource(), Reference.class)) {
        if (reference.getReference() == null) continue;
        String url = reference.getReference().replaceFirst("/_history/[^/]+$", "");
        Resource target = byUrl.getOrDefault(url, byUrl.get(base + "/" + url));
        if (target != null) reference.setResource(target);
      }
    }
  }
}
