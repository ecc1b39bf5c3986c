#include "app/cli/parser.h"

#include "app/cli/console.h"
#include "app/cli/output.h"

#include <CLI/CLI.hpp>

#include <sstream>

namespace dam::cli {
namespace {

void declare(CLI::App *app, const Parameter &parameter, const char *group, Arguments *arguments)
{
    const auto keep = [arguments, name = parameter.name](const CLI::results_t &results) {
        for (const std::string &result : results)
            arguments->values[name] << QString::fromStdString(result);
        return true;
    };
    const bool isPositional = parameter.name[0] != '-';
    CLI::Option *option = parameter.form == Parameter::Flag
                              ? app->add_flag_callback(
                                    parameter.name, [keep] { keep({""}); }, parameter.help)
                              : app->add_option(parameter.name, CLI::callback_t(keep), parameter.help)
                                    ->type_name(parameter.placeholder);
    option->group(group)->required(parameter.form == Parameter::Required ||
                                   parameter.form == Parameter::RequiredMany);
    if (parameter.form == Parameter::Many || parameter.form == Parameter::RequiredMany) {
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
        if (isPositional)
            option->expected(-1)->allow_extra_args();
    } else if (parameter.form == Parameter::One && !isPositional) {
        option->multi_option_policy(CLI::MultiOptionPolicy::TakeLast);
    }
}

void declareCommon(CLI::App *app, Arguments *arguments)
{
    app->set_version_flag("--version", "damctl " DAM_VERSION);
    app->allow_windows_style_options(false);
    for (const Parameter &parameter : commonParameters())
        declare(app, parameter, "Options of every command", arguments);
}

} // namespace

tl::expected<Invocation, int> parseCommandLine(const QStringList &commandLine)
{
    Invocation invocation;
    CLI::App app("Finds, monitors and operates ART DAM I/O modules.", "damctl");
    app.require_subcommand(0, 1);
    app.footer(std::string("Exit codes: ") + exitCodesHelp +
               "\nTo try it without a module, start with: damctl simulate");
    declareCommon(&app, &invocation.arguments);
    for (const Command &command : allCommands()) {
        CLI::App *sub = app.add_subcommand(command.name, command.summary);
        sub->group("Commands")->footer(("Examples:\n  " + command.examples().join("\n  ")).toStdString());
        sub->preparse_callback([&](size_t) { invocation.command = &command; });
        for (const Parameter &parameter : command.parameters)
            declare(sub, parameter, "Options", &invocation.arguments);
        declareCommon(sub, &invocation.arguments);
    }

    std::vector<std::string> reversed;
    for (qsizetype i = commandLine.size() - 1; i > 0; --i)
        reversed.push_back(commandLine[i].toStdString());
    try {
        app.parse(reversed);
    } catch (const CLI::Success &request) {
        std::ostringstream text;
        const int code = app.exit(request, text);
        put(stdout, QByteArray::fromStdString(text.str()));
        return tl::unexpected(code);
    } catch (const CLI::ParseError &error) {
        const QString command = invocation.command ? QString(invocation.command->name) + ' ' : QString();
        complain(QString("%1. See: damctl %2--help").arg(error.what(), command));
        return tl::unexpected<int>(BadArguments);
    }
    if (!invocation.command) {
        put(stderr, QByteArray::fromStdString(app.help()));
        return tl::unexpected<int>(BadArguments);
    }
    return invocation;
}

} // namespace dam::cli
