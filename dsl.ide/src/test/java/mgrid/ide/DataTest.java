package mgrid.ide;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import mgrid.dsl.source.DataAccess;
import mgrid.dsl.source.Source;
import mgrid.ide.completion.Proposal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class DataTest extends EditorFixture {
  private static final String ASKING = HEAD + "load L { demand = file(\"load.csv\", column = |";

  /** Asks again while the answer says that it is incomplete, as an editor does. */
  private List<String> columns(String marked) throws InterruptedException {
    while (proposals(marked).incomplete()) {
      Thread.sleep(10);
    }
    return labels(marked);
  }

  @Test
  void theColumnsOfNumbersAreOfferedWhateverTheDialect() throws Exception {
    save(
        "load.csv",
        "Meter 7\n\nZeit;Last (kW);Notiz;Wärme\n01.01.2020 00:00;1,5;a;2\n01.01.2020 01:00;1,6;b;3\n");
    assertThat(columns(ASKING)).containsExactly("Last (kW)", "Wärme");
    assertThat(accept(ASKING, "Wärme")).endsWith("column = \"Wärme\"");
    assertThat(accept(ASKING.replace("|", "\"la|\")"), "Last (kW)"))
        .endsWith("column = \"Last (kW)\")");
  }

  @Test
  void aChangedFileIsReadAgain() throws Exception {
    save("load.csv", "a,b\n1,2\n3,4\n");
    assertThat(columns(ASKING)).containsExactly("a", "b");
    save("load.csv", "north,south\n1,2\n3,4\n");
    assertThat(columns(ASKING)).containsExactly("north", "south");
  }

  @Test
  void aFileThatIsMissingOrNoTableHasNoColumns() throws Exception {
    assertThat(columns(ASKING)).isEmpty();
    save("load.csv", "%PDF-1.4");
    assertThat(columns(ASKING)).isEmpty();
  }

  @Test
  void nothingWaitsForAFileThatIsStillBeingRead() throws IOException {
    save("load.csv", "");
    CountDownLatch started = new CountDownLatch(1);
    CountDownLatch release = new CountDownLatch(1);
    AtomicInteger reads = new AtomicInteger();
    DataAccess stuck =
        new DataAccess() {
          @Override
          public List<Finding> check(Source source) {
            return List.of();
          }

          @Override
          public List<Heading> headings(Path file, Optional<String> sheet, boolean decimalComma) {
            reads.incrementAndGet();
            started.countDown();
            Uninterruptibles.awaitUninterruptibly(release);
            return List.of(new Heading("Load", 1, ""));
          }
        };
    Typed typed = typed(ASKING);
    try (LanguageService slow = new LanguageService(this, stuck)) {
      assertThat(slow.problems(typed.source())).isNotEmpty();
      Uninterruptibles.awaitUninterruptibly(started);
      assertThat(slow.complete(typed.source(), typed.offset()).incomplete()).isTrue();
      assertThat(slow.problems(typed.source())).isNotEmpty();
      release.countDown();
      while (slow.complete(typed.source(), typed.offset()).incomplete()) {
        Thread.onSpinWait();
      }
      assertThat(slow.complete(typed.source(), typed.offset()).items())
          .extracting(Proposal::label)
          .containsExactly("Load");
    }
    assertThat(reads).hasValue(1);
  }

  @Test
  void aProblemOfTheDataFollowsItsLineUntilThatIsEdited() throws IOException {
    save("load.csv", "Load\n" + "1\n".repeat(8760));
    String text =
        HEAD + "load L {\n  demand = file(\"load.csv\", column = \"Lode\", unit = kW)\n}\n";
    assertThat(codes(text)).doesNotContain("no-such-column");
    service.checkData(source(text)).join();
    assertThat(service.problems(source("\n\n" + text)))
        .filteredOn(each -> each.problem().code().equals("no-such-column"))
        .extracting(each -> each.span().line())
        .containsExactly(6);
    assertThat(codes(text.replace("Lode", "Load"))).doesNotContain("no-such-column");
  }

  @Test
  void theCheckOfTheDataDoesNotRepeatWhatTheTextShows() {
    String text = HEAD + "pv A { rating = 5 kWh }";
    List<String> before = codes(text);
    service.checkData(source(text)).join();
    assertThat(codes(text)).contains("wrong-unit").isEqualTo(before);
  }
}
