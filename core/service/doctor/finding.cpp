#include "core/service/doctor/finding.h"

#include "core/families/guesses.h"

#include <QObject>

namespace dam {

QString observationLabel(const Observation &observation)
{
    return observation.value.isEmpty()
               ? QObject::tr("%1: %2").arg(textOf(observation.guess).title, findingText(Finding::Undecided))
               : assumptionLabel({observation.guess, observation.value});
}

Finding untried(Finding finding, Guess guess, const Assumptions &assumed)
{
    if (assumed.contains(guess))
        finding.guess = QObject::tr("Set by you. %1.").arg(assumptionLabel({guess, assumed[guess]}));
    finding.mends.clear();
    for (const QString &value : specOf(guess).values) {
        if (value != assumed.valueOf(guess))
            finding.mends.append({guess, value});
    }
    return finding;
}

Finding judged(Finding finding, const Observation &observation, const Assumptions &assumed)
{
    const auto &[guess, value, evidence] = observation;
    finding = untried(finding, guess, assumed);
    finding.evidence = evidence;
    finding.result = value.isEmpty()                   ? Finding::Undecided
                     : value == assumed.valueOf(guess) ? Finding::Holds
                                                       : Finding::Wrong;
    if (finding.result != Finding::Undecided || specOf(guess).isDetected)
        finding.mends.removeIf([&](const Assumption &other) { return other.value != observation.value; });
    finding.isFollowed =
        finding.result == Finding::Wrong && specOf(guess).isDetected && !assumed.contains(guess);
    if (finding.isFollowed)
        finding.evidence +=
            ' ' + QObject::tr("The program detects this and adapts, so nothing needs to be set.");
    return finding;
}

QString findingText(Finding::Result result)
{
    return QStringList{QObject::tr("holds"), QObject::tr("WRONG"), QObject::tr("undecided"),
                       QObject::tr("bench test")}
        .at(result);
}

} // namespace dam
