package smltocoq.kernel;

import io.github.spencerpark.jupyter.messages.ContentType;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.MessageType;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request, and the ways to answer it. */
record Exchange(Connection connection, MessageSocket channel, Message<?> request) {
  void publish(ContentType<?> content) {
    connection.send(connection.iopub, request, content.getType(), content);
  }

  void reply(ContentType<?> content) {
    connection.send(channel, request, content.getType(), content);
  }

  void reply(String status, Map<String, ?> fields) {
    Map<String, Object> content = new HashMap<>(fields);
    content.put("status", status);
    String type = request.getHeader().getType().getName().replace("_request", "_reply");
    connection.send(channel, request, MessageType.getType(type), content);
  }

  void replyOk(Map<String, ?> fields) {
    reply("ok", fields);
  }

  /** The front end's lasting name for the cell that is being run, if it sends one. */
  @Nullable String cellId() {
    return request.getNonNullMetadata().get("cellId") instanceof String id && !id.isEmpty()
        ? id
        : null;
  }

  /** The ids of the cells that the front end says it has deleted since its last reply. */
  List<String> deletedCells() {
    return request.getNonNullMetadata().get("deletedCells") instanceof List<?> ids
        ? ids.stream().filter(String.class::isInstance).map(String.class::cast).toList()
        : List.of();
  }
}
