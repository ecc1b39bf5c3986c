// Prints damctl's man page from the table that its --help comes from. The one argument is the page's date.
#include "app/cli/command.h"

#include <iostream>

namespace {

using dam::cli::Parameter;

std::string roff(QString text)
{
    return "\\&" + text.replace('\\', "\\e")
                       .replace('-', "\\-")
                       .replace('\'', "\\(aq")
                       .replace('\n', "\n\\&")
                       .toStdString();
}

void printParameters(const std::vector<Parameter> &parameters)
{
    for (const Parameter &parameter : parameters)
        std::cout << ".TP\n\\fB" << roff(parameter.name) << "\\fR \\fI" << roff(parameter.placeholder)
                  << "\\fR\n"
                  << roff(parameter.help) << '\n';
}

} // namespace

int main(int argc, char **argv)
{
    std::cout << ".TH DAMCTL 1 " << (argc > 1 ? argv[1] : "\"\"") << " \"DAM Workbench " DAM_VERSION "\""
              << R"(
.ad l
.nh
.SH NAME
damctl \- find, watch and operate ART DAM I/O modules
.SH SYNOPSIS
.B damctl
.I COMMAND
.RI [ ARGUMENT ...]
.RI [ OPTION ...]
.SH DESCRIPTION
The command line of DAM Workbench, for the DAM-E3025, E3013, E3046 and E3070D on Modbus TCP and the DAM-3708 on RS-485.
A write is sent once and read back.
The program has not been tried on hardware; begin with
.BR "damctl doctor" .
.SH COMMANDS
)";
    for (const dam::cli::Command &command : dam::cli::allCommands()) {
        std::cout << ".SS " << command.name << '\n' << roff(command.summary) << ".\n";
        printParameters(command.parameters);
        for (const QString &example : command.examples())
            std::cout << ".HP\n$ " << roff(example) << '\n';
    }
    std::cout << ".SH OPTIONS OF EVERY COMMAND\n";
    printParameters(dam::cli::commonParameters());
    std::cout << ".SH EXIT STATUS\n"
              << roff(dam::cli::exitCodesHelp) << R"(
.SH SEE ALSO
.BR dam-workbench (1),
.I /usr/share/doc/dam-workbench/docs/command-line.md
)";
}
