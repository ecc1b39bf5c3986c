#include "core/recording/copy.h"
#include "app/cli/console.h"
#include "app/cli/recording_arguments.h"

#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runCopy(Arguments arguments)
{
    const QString path = outputFrom(arguments, "NEW.damrec");
    if (arguments.has("--salvage")) {
        note(must(salvageRecording(arguments.text("FILE"), path, showPercent)));
    } else {
        recordingFrom(arguments);
        mustRead(copyRecording(arguments.text("FILE"), path, {}), arguments);
    }
    arguments.json() ? printJson(QJsonObject{{"file", path}}) : print("Saved in " + path + '.');
    co_return Done;
}

} // namespace

Command copyCommand()
{
    return {"copy",
            "Save a recording as one whole file, also while it is being written",
            {recordingParameter,
             {"--output", Parameter::One, "The recording to make", "NEW.damrec"},
             {"--salvage", Parameter::Flag, "Keep what can still be read of a damaged recording"}},
            runCopy};
}

} // namespace dam::cli
