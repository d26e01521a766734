package mgrid.ide.lsp;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Lets messages through only between {@code initialize} and {@code shutdown}, as the protocol asks.
 */
final class Lifecycle {
  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private volatile Stage stage = Stage.NEW;
  private @Nullable MessageConsumer toEditor;

  boolean isShutDown() {
    return stage == Stage.SHUT_DOWN;
  }

  /**
   * The library passes both directions through here: first what it sends, then what it receives.
   */
  MessageConsumer around(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      toEditor = next;
      return next;
    }
    return message -> {
      if (admits(message)) {
        next.consume(message);
      } else if (message instanceof RequestMessage request) {
        refuse(request);
      }
    };
  }

  private boolean admits(Message message) {
    if (message instanceof NotificationMessage notification) {
      return stage == Stage.RUNNING || notification.getMethod().equals("exit");
    }
    if (!(message instanceof RequestMessage request)) {
      return true;
    }
    boolean initializes = request.getMethod().equals("initialize");
    if (stage != (initializes ? Stage.NEW : Stage.RUNNING)) {
      return false;
    }
    stage = request.getMethod().equals("shutdown") ? Stage.SHUT_DOWN : Stage.RUNNING;
    return true;
  }

  private void refuse(RequestMessage request) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(
        switch (stage) {
          case NEW ->
              new ResponseError(
                  ResponseErrorCode.ServerNotInitialized, "send initialize first", null);
          case RUNNING ->
              new ResponseError(
                  ResponseErrorCode.InvalidRequest, "the server is already initialized", null);
          case SHUT_DOWN ->
              new ResponseError(ResponseErrorCode.InvalidRequest, "the server has shut down", null);
        });
    Objects.requireNonNull(toEditor).consume(response);
  }
}
