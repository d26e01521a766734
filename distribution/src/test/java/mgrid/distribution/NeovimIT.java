package mgrid.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neovim, set up as the manual says, on the unpacked archive. */
class NeovimIT {
  /** Types {@code batt}, takes the first proposal once the menu is open, and saves. */
  private static final String TYPIST =
      """
      local function once(ready, action)
        if ready() then action() else vim.defer_fn(function() once(ready, action) end, 50) end
      end
      once(function() return #vim.lsp.buf_get_clients() > 0 and vim.lsp.buf.server_ready() end, function()
        vim.api.nvim_input("Gobatt<C-x><C-o>")
        once(function() return vim.fn.pumvisible() == 1 end, function()
          vim.api.nvim_input("<C-n><C-y><Esc>:wq<CR>")
        end)
      end)
      """;

  @Test
  void aCompletedDeclarationPassesCheck(@TempDir Path apps, @TempDir Path project)
      throws Exception {
    assumeTrue(Program.onPath("nvim").isPresent(), "Neovim is not installed");
    Installation installation = Installation.in(apps);
    String manual = Files.readString(Checkout.ROOT.resolve("docs/editors.md"));
    String settings = manual.replaceFirst("(?s).*?```lua\n(.*?)```.*", "$1");
    Files.writeString(
        project.resolve("init.lua"),
        settings + "vim.o.completeopt = 'menuone,noselect'\n" + TYPIST);
    Path model =
        Files.writeString(
            project.resolve("town.mgrid"),
            "microgrid Town\nproject { lifetime = 20 yr  discount_rate = 5 % }\nload Homes { demand = 5 kW }\n");

    new Program(project, "nvim", "--headless", "-n", "-i", "NONE", "-u", "init.lua", model)
        .with("PATH", installation.script().getParent() + ":" + System.getenv("PATH"))
        .with("XDG_CACHE_HOME", apps)
        .with("MGRID_CLASS_ARCHIVE", "off")
        .run()
        .expect(0);

    assertThat(model).content().contains("battery Battery { capacity = ").doesNotContain("\0");
    installation.mgrid(project, "check").run().expect(0);
  }
}
