#include "core/service/checkout/check_result.h"

#include "core/model/sample.h"

namespace dam {
namespace {

QStringList checkVerdictKeys()
{
    return {"open", "pass", "fail", "skipped"};
}

} // namespace

QString checkVerdictKey(CheckResult::Verdict verdict)
{
    return checkVerdictKeys()[verdict];
}

QString checkVerdictText(CheckResult::Verdict verdict)
{
    return QStringList{QObject::tr("Not checked"), QObject::tr("Pass"), QObject::tr("Fail"),
                       QObject::tr("Skipped")}[verdict];
}

QJsonObject checkResultJson(const CheckResult &result)
{
    return withoutBlanks({{"result", checkVerdictKey(result.verdict)},
                          {"finding", result.finding},
                          {"remark", result.remark},
                          {"time", result.time == 0 ? QString() : isoTime(result.time)},
                          {"label", result.tag},
                          {"device", result.device},
                          {"scale", result.scale},
                          {"simulated", result.simulated},
                          {"reference", result.reference},
                          {"tolerance", result.tolerance},
                          {"start_count", result.startCount ? *result.startCount : QJsonValue()}});
}

CheckResult readCheckResult(const JsonPlace &place)
{
    const auto verdict = CheckResult::Verdict(place["result"].oneOf(checkVerdictKeys()));
    return {.verdict = verdict,
            .finding = place["finding"].text(""),
            .remark = place["remark"].text(""),
            .time = verdict == CheckResult::Open ? 0 : place["time"].time(),
            .tag = place["label"].text(""),
            .device = place["device"].text(""),
            .scale = place["scale"].text(""),
            .simulated = place["simulated"].flag(false),
            .reference = place["reference"].text(""),
            .tolerance = place["tolerance"].text(""),
            .startCount =
                place["start_count"].exists() ? std::optional(place["start_count"].number()) : std::nullopt};
}

} // namespace dam
