package dev.aircodec.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The script that completes commands and options. */
@Command(
        name = "completion",
        description = "Prints the completion script for bash and zsh.",
        footerHeading = "%nExample:%n",
        footer = "  source <(aircodec completion)")
final class CompletionCommand implements Runnable {
    private final CommandLine root;

    CompletionCommand(CommandLine root) {
        this.root = root;
    }

    @Override
    public void run() {
        root.getOut().print(AutoComplete.bash("aircodec", root));
    }
}
