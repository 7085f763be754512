package smltocoq.kernel;

import io.github.spencerpark.jupyter.kernel.LanguageInfo;
import io.github.spencerpark.jupyter.messages.Header;
import java.util.List;
import java.util.Map;

/** What the kernel tells a front end about itself. */
final class KernelInfo {
  private KernelInfo() {}

  static Map<String, Object> fields() {
    String packaged = KernelInfo.class.getPackage().getImplementationVersion();
    LanguageInfo language =
        new LanguageInfo.Builder("sml")
            .version("97")
            .mimetype("text/x-sml")
            .fileExtension(".sml")
            .pygments("sml")
            .codemirror("sml")
            .build();
    return Map.of(
        "protocol_version",
        Header.PROTOCOL_VERISON,
        "implementation",
        "smltocoq",
        "implementation_version",
        packaged == null ? "unpackaged" : packaged,
        "language_info",
        language,
        "banner",
        "smltocoq: a cell is SML, or Coq if it starts with %%coq. %help lists the commands.",
        "help_links",
        List.of());
  }
}
