#include "core/service/raw.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"
#include "app/cli/procedure.h"

namespace dam::cli {
namespace {

Task<int> runRaw(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    const Target &target = module.connection.target;
    const Protocol protocol = target.isSerial() ? Protocol::FxLink : Protocol::ModbusTcp;
    const QByteArray request = must(parseRawRequest(protocol, arguments.list("HEX").join(' ')));
    note(QString("This will send %1 unchecked: %2")
             .arg(request.toHex(' ').toUpper(), rawRequestMeaning(protocol, target.station, request)));
    confirm(arguments);

    OneModule one(arguments, module);
    RawExchange exchange;
    Task<ProcedureResult> sending = orFail(one.engine().run([&](Engine &engine) {
        return engine.runWritingAs(
            mayChangeModule(protocol, request) ? module.name : QString(), [&](const std::stop_token &) {
                return sendRaw(engine.module(OneModule::id)->session()->endpoint(), request, &exchange);
            });
    }),
                                           module.name);
    co_await sending;
    if (!exchange.reply.isEmpty() && arguments.json())
        printJson(QJsonObject{{"target", module.connection.target.toString()},
                              {"request", QString(request.toHex())},
                              {"reply", QString(exchange.reply.toHex())},
                              {"meaning", exchange.meaning}});
    else if (!exchange.reply.isEmpty())
        print(exchange.reply.toHex(' ').toUpper() + "  " + exchange.meaning);
    if (!exchange.error)
        co_return Done;
    complain(module.name + ": " + exchange.error->message);
    co_return mayChangeModule(protocol, request) ? exitCodeOf(outcomeOf(*exchange.error), *exchange.error)
                                                 : exitCode(exchange.error->cause);
}

} // namespace

Command rawCommand()
{
    return {"raw",
            "Send one request, with no check of what it does, and print the reply",
            {targetParameter,
             {"HEX", Parameter::RequiredMany,
              "A Modbus function code and its data, or an FX-LINK command and body"},
             yesParameter},
            runRaw};
}

} // namespace dam::cli
