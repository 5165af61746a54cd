package medcomtestkit.hapi;

import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.MessageHeader.ResponseType;

/** Carries out orders. It keeps nothing between them: all that a reply needs is in the message that it answers. */
final class Producer {
  private Producer() {}

  static boolean supports(String ig) {
    return ig.startsWith("carecommunication@5.0.") || ig.startsWith("acknowledgement@2.0.");
  }

  static String produce(Order order, String format) {
    Order.Previous file = order.previous();
    Incoming previous = file == null ? null : Incoming.of(Wire.read(file.content(), file.format()));
    Bundle message = order.standard().equals("acknowledgement")
        ? new Acknowledgement(ResponseType.fromCode(order.code()), order.issues())
            .of(previous, order.sender(), order.receiver())
        : new CareCommunication(order, previous == null ? null : Letter.in(previous)).write();
    return Wire.write(message, format);
  }
}
