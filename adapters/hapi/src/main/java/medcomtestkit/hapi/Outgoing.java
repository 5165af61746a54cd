package medcomtestkit.hapi;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import medcomtestkit.hapi.Order.Party;
import org.hl7.fhir.r4.model.*;
import org.hl7.fhir.r4.model.Provenance.ProvenanceEntityRole;

/** What a message of any standard has: the Bundle, the header, the organisations and the Provenances. */
final class Outgoing {
  private static final String BASE = "https://hapi-adapter.invalid/fhir/";
  private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX");

  final String now = OffsetDateTime.now().format(TIME);
  final MessageHeader header = new MessageHeader();
  private final Bundle bundle = new Bundle();
  private final Map<String, Reference> organizations = new HashMap<>();

  Outgoing(String profile, String headerProfile, String headerId, String event, Party sender, Party receiver) {
    bundle.setType(Bundle.BundleType.MESSAGE).setTimestampElement(new InstantType(now)).setId(newId());
    bundle.getMeta().addProfile(profile);
    header.setId(headerId);
    add(header, headerProfile);
    header.setEvent(new Coding(MedCom.EVENTS, event, null)).setSender(organization(sender));
    header.getSource().setEndpoint(MedCom.endpointOf(sender));
    header.addDestination()
        .setEndpoint(MedCom.endpointOf(receiver))
        .setReceiver(organization(receiver))
        .addExtension(MedCom.DESTINATION_USE, new Coding(MedCom.DESTINATION_USES, "primary", null));
  }

  static String newId() {
    return UUID.randomUUID().toString();
  }

  /** Earlier headers are not in the Bundle, so only their ids can name them. */
  static Reference toHeader(String id) {
    return new Reference("MessageHeader/" + id);
  }

  Reference add(DomainResource resource, String profile) {
    if (!resource.hasId()) resource.setId(newId());
    resource.getMeta().addProfile(profile);
    String url = resource.fhirType() + "/" + resource.getIdPart();
    bundle.addEntry().setFullUrl(BASE + url).setResource(resource);
    return new Reference(url);
  }

  /** Each organisation gets one entry, however often it is named. */
  Reference organization(Party party) {
    return organizations.computeIfAbsent(party.sor() + "/" + party.gln(), key -> {
      var organization = new Organization().setName(party.name());
      organization.addIdentifier().setSystem(MedCom.SOR).setValue(party.sor());
      if (party.gln() == null) return add(organization, MedCom.CORE + "organization");
      organization.addIdentifier().setSystem(MedCom.GLN).setValue(party.gln());
      return add(organization, MedCom.MESSAGING + "organization");
    });
  }

  /** Adds this message's own Provenance. {@code previous} is what it answers or forwards, or null. */
  Provenance addProvenance(String activity, Reference previous, String profile) {
    var provenance = new Provenance()
        .addTarget(toHeader(header.getIdPart()))
        .setOccurred(new DateTimeType(now))
        .setRecordedElement(new InstantType(now))
        .setActivity(new CodeableConcept(new Coding(MedCom.ACTIVITIES, activity, null)));
    provenance.addAgent().setWho(header.getSender());
    if (previous != null) provenance.addEntity().setRole(ProvenanceEntityRole.REVISION).setWhat(previous);
    add(provenance, profile);
    return provenance;
  }

  /** Repeats a Provenance of another message. Its references held only there, so they are made anew. */
  void quote(Provenance original, Incoming from, String profile) {
    var quote = new Provenance()
        .addTarget(carriedOver(original.getTargetFirstRep(), from))
        .setOccurred(original.getOccurred())
        .setRecordedElement(original.getRecordedElement())
        .setActivity(original.getActivity());
    for (var agent : original.getAgent()) {
      Party who = Reading.party(agent.getWho());
      if (who != null) quote.addAgent().setWho(organization(who));
    }
    for (var entity : original.getEntity()) {
      quote.addEntity().setRole(entity.getRole()).setWhat(carriedOver(entity.getWhat(), from));
    }
    quote.setId(original.getIdPart());
    add(quote, profile);
  }

  Bundle finish() {
    for (var entry : bundle.getEntry()) Narratives.addTo((DomainResource) entry.getResource());
    return bundle;
  }

  private static Reference carriedOver(Reference reference, Incoming from) {
    if (from.isHeader(reference)) return toHeader(from.id());
    Identifier id = reference.getIdentifier();
    return new Reference(reference.getReference())
        .setIdentifier(new Identifier().setSystem(id.getSystem()).setValue(id.getValue()));
  }
}
