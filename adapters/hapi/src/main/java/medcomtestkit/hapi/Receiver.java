package medcomtestkit.hapi;

import ca.uhn.fhir.parser.DataFormatException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.MessageHeader.ResponseType;

/** Takes in messages by MedCom's rules for reliable messaging. A real receiver keeps its ids in a database. */
final class Receiver {
  /** The Acknowledgement, and what was stored. Either may be null. */
  record Receipt(String content, Understood understood) {
    static final Receipt NONE = new Receipt(null, null);
  }

  private static final int MOST_ISSUES = 10;

  private final Conformance conformance;
  private final Map<String, Acknowledgement> answers = new HashMap<>();
  private final Set<String> bundleIds = new HashSet<>();

  Receiver(Conformance conformance) {
    this.conformance = conformance;
  }

  Receipt receive(String content, String format) {
    Incoming message;
    try {
      message = Incoming.of(read(content, format));
    } catch (RuntimeException unreadable) {
      System.err.println("Not answered: " + unreadable);
      return Receipt.NONE;
    }
    if (MedCom.ACKNOWLEDGEMENT_EVENT.equals(message.event())) return Receipt.NONE;
    if (message.id() == null || message.sender() == null || message.receiver() == null) return Receipt.NONE;

    boolean isNewBundle = bundleIds.add(message.bundle().getIdPart());
    Acknowledgement answer = answers.get(message.id());
    Understood stored = null;
    if (answer == null) {
      List<String> errors =
          isNewBundle ? errorsIn(message, content, format) : List.of("The Bundle's id has been used before.");
      if (errors.isEmpty()) stored = Understood.of(Letter.in(message));
      answer = new Acknowledgement(
          errors.isEmpty() ? ResponseType.OK : ResponseType.FATALERROR,
          errors.stream().limit(MOST_ISSUES).map(error -> new Order.Issue(null, error)).toList());
      answers.put(message.id(), answer);
    }
    return new Receipt(Wire.write(answer.of(message, message.receiver(), message.sender()), format), stored);
  }

  private static Bundle read(String content, String format) {
    try {
      return Wire.read(content, format);
    } catch (DataFormatException refused) {
      return Wire.read(Salvage.of(content, format), format);
    }
  }

  private List<String> errorsIn(Incoming message, String content, String format) {
    if (!MedCom.CARE_EVENT.equals(message.event())) return List.of("This system receives only CareCommunication.");
    try {
      return conformance.errorsIn(message, content, format);
    } catch (RuntimeException | Error crash) {
      // HL7's validator throws on some malformed messages, and would again on a resend.
      return List.of("The message cannot be validated: " + crash);
    }
  }
}
