#include "core/service/doctor/doctor.h"
#include "app/cli/command_engine.h"
#include "app/cli/console.h"
#include "app/cli/module.h"

namespace dam::cli {
namespace {

void printFindings(const ModuleConfig &module, const Diagnosis &diagnosis)
{
    if (diagnosis.findings.isEmpty())
        return;
    const Identity &identity = *diagnosis.identity;
    print(QString("%1 is %2%3.")
              .arg(module.name, identity.describe(),
                   identity.isInferred() ? ", " + identity.sourceText() : QString()));
    print({});
    QList<QStringList> rows;
    for (const Finding &finding : diagnosis.findings) {
        rows.append({findingText(finding.result), finding.key, finding.guess});
        if (!finding.evidence.isEmpty())
            rows.append({"", "", "  " + finding.evidence});
        QStringList options;
        for (const Assumption &mend : finding.mends)
            options << "--assume " + mend.text();
        if (!options.isEmpty())
            rows.append({"", "",
                         (finding.isFollowed                 ? "  The same as: "
                          : finding.result == Finding::Wrong ? "  To correct it: "
                                                             : "  If it is wrong: ") +
                             options.join(" or ")});
    }
    printTable(rows);
    print({});
    print(diagnosis.summary());
    if (diagnosis.count(Finding::Bench) > 0)
        print("The manual's page hardware.md has a short procedure for each bench test. The window guides "
              "you through the main ones.");
}

Task<int> runDoctor(Arguments arguments)
{
    const ModuleConfig module = resolveModule(arguments);
    OneModule one(arguments, module);
    Task<Diagnosis> examining =
        one.engine().run([](Engine &engine) { return engine.diagnose(OneModule::id); });
    const Diagnosis diagnosis = co_await examining;
    const QString path = arguments.text("--output", diagnosis.suggestedFileName());
    const Result<> saved = saveDiagnosis(path, diagnosis);
    if (arguments.json()) {
        QJsonObject json = diagnosisJson(diagnosis);
        json["file"] = saved ? QJsonValue(path) : QJsonValue();
        printJson(json);
    } else {
        printFindings(module, diagnosis);
    }
    if (saved)
        note(QString("Saved the results and %1 frames in %2, to attach to a bug report.")
                 .arg(QString::number(diagnosis.frames.size()), path));
    else
        complain(saved.error().message + " Name another file with --output.");
    if (diagnosis.error)
        must(Result<>(fail(*diagnosis.error)), module.name);
    co_return saved || !arguments.has("--output") ? Done : BadArguments;
}

} // namespace

Command doctorCommand()
{
    return {"doctor",
            "Compatibility check: test the guesses about a module, by reading only",
            {targetParameter,
             {"--output", Parameter::One, "The file for the results and frames (doctor-MODEL-TIME.json)",
              "FILE"}},
            runDoctor};
}

} // namespace dam::cli
