package medcomtestkit.hapi;

import java.util.Base64;
import java.util.List;
import medcomtestkit.hapi.Order.*;
import org.apache.commons.codec.digest.DigestUtils;
import org.hl7.fhir.r4.model.Communication;
import org.hl7.fhir.r4.model.Patient;

/** What the receiver would show its user, for the kit to compare with what it sent. */
record Understood(
    String standard,
    String action,
    Party sender,
    Party receiver,
    Citizen patient,
    String category,
    String topic,
    String priority,
    String text,
    Professional author,
    List<Letter.Segment> segments,
    List<StoredFile> attachments,
    Unit specificSender,
    Unit specificRecipient,
    List<Episode> episodesOfCare) {

  record StoredFile(String title, String contentType, String sha256, String url, String created, Professional author) {
    static StoredFile of(File file) {
      String sha256 = file.data() == null ? null : DigestUtils.sha256Hex(Base64.getDecoder().decode(file.data()));
      return new StoredFile(file.title(), file.contentType(), sha256, file.url(), file.created(), file.author());
    }
  }

  static Understood of(Letter letter) {
    Incoming message = letter.message();
    Communication communication = letter.communication();
    List<Letter.Segment> segments = letter.segments();
    Letter.Segment newest = letter.newestText();
    var activity = message.ownProvenance().map(it -> it.getActivity().getCodingFirstRep().getCode());
    return new Understood(
        "carecommunication",
        activity.map(code -> code.replace("-message", "")).orElse(null),
        message.sender(),
        message.receiver(),
        communication.getSubject().getResource() instanceof Patient patient ? Reading.citizen(patient) : null,
        communication.getCategoryFirstRep().getCodingFirstRep().getCode(),
        communication.getTopic().getText(),
        communication.getPriorityElement().getValueAsString(),
        newest.text(),
        newest.author(),
        segments.stream().filter(it -> it.file() == null).toList(),
        segments.stream().filter(it -> it.file() != null).map(it -> StoredFile.of(it.file())).toList(),
        letter.specificSender(),
        Reading.unit(communication.getRecipientFirstRep()),
        letter.episodes());
  }
}
