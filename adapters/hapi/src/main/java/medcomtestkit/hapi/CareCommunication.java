package medcomtestkit.hapi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import medcomtestkit.hapi.Letter.Segment;
import medcomtestkit.hapi.Order.*;
import org.hl7.fhir.r4.model.*;

/** Writes a CareCommunication 5.0: a new message, a reply or a forward. */
final class CareCommunication {
  private static final String PROVENANCE = MedCom.CARE + "provenance";

  private final Order order;
  /** Null for a new message, and for a reply to EDIFACT or OIOXML. */
  private final Letter previous;
  private final boolean continuesThread;
  private final Outgoing message;
  private final Communication communication = new Communication();
  private final Map<Professional, Reference> authors = new HashMap<>();

  CareCommunication(Order order, Letter previous) {
    this.order = order;
    this.previous = previous;
    continuesThread = previous != null && order.action().equals("reply");
    message = new Outgoing(MedCom.CARE + "message", MedCom.CARE + "messageHeader", Outgoing.newId(),
        MedCom.CARE_EVENT, order.sender(), order.receiver());
  }

  Bundle write() {
    message.header.setDefinition(MedCom.CARE_DEFINITION + "|5.0");
    message.header.addFocus(message.add(communication, MedCom.CARE + "communication"));
    communication.addIdentifier().setValue(continuesThread ? previous.threadId() : newUrn());
    communication.setStatus(Communication.CommunicationStatus.UNKNOWN);
    communication.addCategory().addCoding().setSystem(MedCom.CATEGORIES).setCode(order.category());
    communication.getTopic().setText(order.topic());
    communication.getPriorityElement().setValueAsString(order.priority());
    communication.setSubject(Writing.patient(order.patient(), message));
    addSpecificParties();
    addEpisodes();
    if (previous != null) addHistory();
    addOwnSegments();
    return message.finish();
  }

  private void addSpecificParties() {
    if (order.specificSender() != null) {
      communication.addExtension(MedCom.SPECIFIC_SENDER, Writing.unit(order.specificSender(), order.sender(), message));
    }
    Unit recipient = order.specificRecipient();
    boolean goesBack = continuesThread && previous.message().sender().sor().equals(order.receiver().sor());
    if (recipient == null && goesBack) recipient = previous.specificSender();
    if (recipient != null) communication.addRecipient(Writing.unit(recipient, order.receiver(), message));
  }

  private void addEpisodes() {
    List<Episode> episodes = order.episodesOfCare();
    if (episodes.isEmpty() && continuesThread) episodes = previous.episodes();
    if (episodes.isEmpty()) return;
    communication.setEncounter(Writing.encounter(episodes, communication.getSubject(), order.sender(), message));
  }

  private void addHistory() {
    // The other party of a reply has the earlier files already.
    for (Segment segment : previous.segments()) addSegment(segment, !continuesThread);
    Incoming earlier = previous.message();
    for (Provenance provenance : earlier.all(Provenance.class)) message.quote(provenance, earlier, PROVENANCE);
  }

  private void addOwnSegments() {
    List<Segment> added = new ArrayList<>();
    added.add(new Segment(newUrn(), order.sender(), message.now, order.author(), order.text(), null));
    for (File file : order.attachments()) {
      added.add(new Segment(newUrn(), order.sender(), message.now, file.author(), null, file));
    }
    Provenance provenance = message.addProvenance(order.action() + "-message", toPrevious(), PROVENANCE);
    for (Segment segment : added) {
      addSegment(segment, true);
      var source = provenance.addEntity().setRole(Provenance.ProvenanceEntityRole.SOURCE);
      source.getWhat().getIdentifier().setValue(segment.id());
    }
  }

  private Reference toPrevious() {
    if (previous != null) return Outgoing.toHeader(previous.message().id());
    Legacy legacy = order.previousLegacy();
    if (legacy == null) return null;
    return new Reference().setIdentifier(new Identifier().setValue(legacy.locationNumber() + "#" + legacy.letterId()));
  }

  private void addSegment(Segment segment, boolean withData) {
    var payload = communication.addPayload();
    payload.setContent(segment.file() == null ? new StringType(segment.text()) : attachment(segment.file(), withData));
    payload.addExtension(MedCom.SEGMENT_TIME, new DateTimeType(segment.time()));
    payload.addExtension(
        MedCom.SEGMENT_ID, new Identifier().setValue(segment.id()).setAssigner(message.organization(segment.assigner())));
    Professional author = segment.author();
    if (author == null) return;
    payload.addExtension(MedCom.SEGMENT_AUTHOR, authors.computeIfAbsent(author, it -> Writing.role(it, null, message)));
    if (author.phone() != null) payload.addExtension(MedCom.SEGMENT_PHONE, Writing.phone(author.phone()));
  }

  private static Attachment attachment(File file, boolean withData) {
    var attachment = new Attachment().setTitle(file.title()).setContentType(file.contentType());
    if (file.created() != null) attachment.setCreationElement(new DateTimeType(file.created()));
    if (withData && file.data() != null) attachment.setDataElement(new Base64BinaryType(file.data()));
    return withData ? attachment.setUrl(file.url()) : attachment;
  }

  private static String newUrn() {
    return "urn:uuid:" + Outgoing.newId();
  }
}
