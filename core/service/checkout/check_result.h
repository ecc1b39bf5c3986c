#pragma once

#include "core/base/json_file.h"

namespace dam {

// What a loop check has found for one point, or has been told of it so far.
struct CheckResult {
    enum Verdict { Open, Pass, Fail, Skipped };

    Verdict verdict = Open;
    QString finding; // what was seen, in the language of the time
    QString remark;  // the user's
    qint64 time = 0;
    // What was checked. The verdict does not hold for another tag, module or scale.
    QString tag;
    QString device;
    QString scale; // of a count: "0.25 L"
    bool simulated = false;
    // For a comparison, as typed.
    QString reference;
    QString tolerance;
    std::optional<double> startCount;

    bool operator==(const CheckResult &) const = default;
};

// Never translated: "open", "pass", "fail" or "skipped".
QString checkVerdictKey(CheckResult::Verdict verdict);
QString checkVerdictText(CheckResult::Verdict verdict);

QJsonObject checkResultJson(const CheckResult &result);
CheckResult readCheckResult(const JsonPlace &place);

} // namespace dam
