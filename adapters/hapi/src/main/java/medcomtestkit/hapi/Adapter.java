package medcomtestkit.hapi;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hl7.fhir.utilities.http.ManagedWebAccess;
import org.hl7.fhir.utilities.validation.ValidationMessage;

/** Speaks the adapter protocol: one JSON request a line in, one JSON reply a line out. */
public final class Adapter {
  record Request(
      JsonElement id, String op, String ig, String profile, String format, String content, Order order) {}

  record Verdict(JsonElement id, boolean valid, List<Issue> issues) {}

  record Message(JsonElement id, String content, Understood understood) {}

  record Breakdown(JsonElement id, String error) {}

  record Unsupported(JsonElement id, boolean unsupported) {}

  record Issue(String severity, String location, String message, String messageId) {
    static Issue of(ValidationMessage found) {
      String messageId = found.getMessageId() != null ? found.getMessageId() : found.getInvId();
      return new Issue(found.getLevel().toCode(), found.getLocation(), found.getMessage(), messageId);
    }
  }

  private final PackageFolder packages;
  private final Map<String, ReleaseValidator> validators = new HashMap<>();
  private Receiver receiver;

  Adapter(PackageFolder packages) {
    this.packages = packages;
  }

  public static void main(String[] args) throws IOException {
    if (args.length != 1 || !Files.isDirectory(Path.of(args[0]))) {
      System.err.println("Usage: java -jar hapi-adapter.jar FOLDER (the folder of FHIR packages)");
      System.exit(2);
    }
    ManagedWebAccess.setAccessPolicy(ManagedWebAccess.WebAccessPolicy.PROHIBITED);
    Locale.setDefault(Locale.ENGLISH);

    // Standard output is for replies alone, whatever a library prints.
    var replies = new PrintStream(System.out, true, UTF_8);
    System.setOut(System.err);

    var adapter = new Adapter(new PackageFolder(Path.of(args[0])));
    var requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    var json = new Gson();
    var jsonWithNulls = new GsonBuilder().serializeNulls().create();
    for (String line; (line = requests.readLine()) != null; ) {
      if (line.isBlank()) continue;
      Object reply = adapter.answer(json.fromJson(line, Request.class));
      // No Acknowledgement is "content": null, which Gson leaves out by default.
      replies.println((reply instanceof Message ? jsonWithNulls : json).toJson(reply));
    }
  }

  private Object answer(Request request) {
    try {
      return switch (request.op()) {
        case "produce" -> produce(request);
        case "receive" -> receive(request);
        case "validate" -> validate(request);
        default -> new Unsupported(request.id(), true);
      };
    } catch (IOException | RuntimeException cause) {
      cause.printStackTrace();
      return new Breakdown(request.id(), cause.toString());
    }
  }

  private Object produce(Request request) {
    if (!Producer.supports(request.ig())) return new Unsupported(request.id(), true);
    return new Message(request.id(), Producer.produce(request.order(), request.format()), null);
  }

  private Object receive(Request request) throws IOException {
    if (receiver == null) receiver = new Receiver(new Conformance(packages));
    Receiver.Receipt receipt = receiver.receive(request.content(), request.format());
    return new Message(request.id(), receipt.content(), receipt.understood());
  }

  /** A request that gets no verdict is "unsupported", so that a crash never counts as a fault caught. */
  private Object validate(Request request) {
    try {
      List<ValidationMessage> found =
          validatorFor(request.ig()).validate(request.content(), request.format(), request.profile());
      boolean valid = found.stream().noneMatch(ValidationMessage::isError);
      return new Verdict(request.id(), valid, found.stream().map(Issue::of).toList());
    } catch (IOException | RuntimeException | Error cause) { // HL7's code throws plain Errors too.
      System.err.println("No verdict for request " + request.id() + ": " + cause);
      return new Unsupported(request.id(), true);
    }
  }

  private ReleaseValidator validatorFor(String ig) throws IOException {
    if (!validators.containsKey(ig)) {
      validators.put(ig, new ReleaseValidator(Definitions.of(packages.withDependencies(ig))));
    }
    return validators.get(ig);
  }
}
