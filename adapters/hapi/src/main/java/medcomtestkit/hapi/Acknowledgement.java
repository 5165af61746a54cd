package medcomtestkit.hapi;

import java.util.List;
import medcomtestkit.hapi.Order.Issue;
import medcomtestkit.hapi.Order.Party;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.Coding;
import org.hl7.fhir.r4.model.MessageHeader.ResponseType;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.OperationOutcome.IssueSeverity;
import org.hl7.fhir.r4.model.OperationOutcome.IssueType;

/** An answer to a message. Sent again, it keeps its header's id, and gets a new Bundle and new times. */
record Acknowledgement(String headerId, ResponseType code, List<Issue> issues) {
  private static final String PROFILE = MedCom.ACKNOWLEDGEMENT + "messaging-acknowledgement";
  private static final String PROVENANCE = MedCom.MESSAGING + "provenance";

  Acknowledgement(ResponseType code, List<Issue> issues) {
    this(Outgoing.newId(), code, issues);
  }

  Bundle of(Incoming message, Party sender, Party receiver) {
    var answer = new Outgoing(PROFILE, PROFILE + "Header", headerId, MedCom.ACKNOWLEDGEMENT_EVENT, sender, receiver);
    var response = answer.header.getResponse().setIdentifier(message.id()).setCode(code);
    if (code != ResponseType.OK || !issues.isEmpty()) {
      response.setDetails(answer.add(outcome(), MedCom.ACKNOWLEDGEMENT + "acknowledgement-operationoutcome"));
    }
    message.ownProvenance().ifPresent(provenance -> answer.quote(provenance, message, PROVENANCE));
    answer.addProvenance("acknowledgement", Outgoing.toHeader(message.id()), PROVENANCE);
    return answer.finish();
  }

  private OperationOutcome outcome() {
    var outcome = new OperationOutcome();
    for (Issue issue : issues.isEmpty() ? List.of(new Issue(null, "The message was not processed.")) : issues) {
      var details = outcome.addIssue()
          .setSeverity(code == ResponseType.OK ? IssueSeverity.INFORMATION : IssueSeverity.ERROR)
          .setCode(code == ResponseType.TRANSIENTERROR ? IssueType.TRANSIENT : IssueType.PROCESSING)
          .getDetails()
          .setText(issue.text());
      if (issue.code() != null) details.addCoding(new Coding(systemOf(issue.code()), issue.code(), null));
    }
    return outcome;
  }

  /** The value set joins MedCom's own codes with HL7's, and an order gives the code alone. */
  private static String systemOf(String code) {
    return MedCom.ERROR_CODES.contains(code)
        ? MedCom.ERRORS
        : "http://terminology.hl7.org/CodeSystem/operation-outcome";
  }
}
