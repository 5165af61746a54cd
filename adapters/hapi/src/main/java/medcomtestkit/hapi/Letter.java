package medcomtestkit.hapi;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import medcomtestkit.hapi.Order.*;
import org.hl7.fhir.r4.model.*;

/** Reads a valid CareCommunication. */
record Letter(Incoming message, Communication communication) {
  /** A text or a file of the thread. Times stay text, and so keep their zones and decimals. */
  record Segment(String id, Party assigner, String time, Professional author, String text, File file) {}

  static Letter in(Incoming message) {
    return new Letter(message, (Communication) message.header().getFocusFirstRep().getResource());
  }

  String threadId() {
    return communication.getIdentifierFirstRep().getValue();
  }

  Unit specificSender() {
    return Reading.unit(valueOf(communication.getExtensionByUrl(MedCom.SPECIFIC_SENDER), new Reference()));
  }

  List<Episode> episodes() {
    if (!(communication.getEncounter().getResource() instanceof Encounter encounter)) return List.of();
    return encounter.getEpisodeOfCare().stream()
        .filter(Reference::hasIdentifier)
        .map(Reference::getIdentifier)
        .map(id -> new Episode(MedCom.LPR3.equals(id.getSystem()) ? "lpr3" : "local", id.getValue(), id.getSystem()))
        .toList();
  }

  List<Segment> segments() {
    return communication.getPayload().stream().map(Letter::segment).toList();
  }

  /** The text that this message added, which its Provenance names. Failing that, the latest. */
  Segment newestText() {
    List<String> added = message.ownProvenance().stream()
        .flatMap(it -> it.getEntity().stream())
        .map(it -> it.getWhat().getIdentifier().getValue())
        .toList();
    return segments().stream()
        .filter(it -> it.file() == null)
        .max(Comparator.comparing((Segment it) -> added.contains(it.id())).thenComparing(Letter::instantOf))
        .orElseThrow();
  }

  private static Instant instantOf(Segment segment) {
    return segment.time() == null ? Instant.MIN : new DateTimeType(segment.time()).getValue().toInstant();
  }

  private static Segment segment(Communication.CommunicationPayloadComponent payload) {
    Identifier id = valueOf(payload.getExtensionByUrl(MedCom.SEGMENT_ID), new Identifier());
    String time = valueOf(payload.getExtensionByUrl(MedCom.SEGMENT_TIME), new DateTimeType()).getValueAsString();
    String phone = valueOf(payload.getExtensionByUrl(MedCom.SEGMENT_PHONE), new ContactPoint()).getValue();
    Professional author =
        Reading.professional(valueOf(payload.getExtensionByUrl(MedCom.SEGMENT_AUTHOR), new Reference()), phone);
    String text = payload.getContent() instanceof StringType content ? content.getValue() : null;
    File file = payload.getContent() instanceof Attachment content ? file(content, author) : null;
    return new Segment(id.getValue(), Reading.party(id.getAssigner()), time, author, text, file);
  }

  private static File file(Attachment file, Professional author) {
    String data = file.getDataElement().getValueAsString();
    String created = file.getCreationElement().getValueAsString();
    return new File(file.getTitle(), file.getContentType(), data, file.getUrl(), created, author);
  }

  @SuppressWarnings("unchecked")
  private static <T extends Type> T valueOf(Extension extension, T empty) {
    return extension != null && empty.getClass().isInstance(extension.getValue()) ? (T) extension.getValue() : empty;
  }
}
