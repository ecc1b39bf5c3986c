#include "core/service/doctor/doctor_checks.h"

#include "core/families/bench_guesses.h"
#include "core/families/guesses.h"
#include "core/model/point_text.h"
#include "core/service/doctor/analog_checks.h"

namespace dam {
namespace {

Finding contradicted(Finding finding, Guess guess, const Assumptions &set)
{
    finding.result = Finding::Wrong;
    finding.evidence =
        QObject::tr("The module does not fit this setting, so data that depends on it is never written.");
    return untried(finding, guess, set);
}

Finding addressMap(const Evidence &evidence)
{
    return {"address-map", QObject::tr("Every address taken from the manual answers."),
            holdsIf(evidence.refusedBlocks.isEmpty()),
            evidence.refusedBlocks.isEmpty()
                ? QObject::tr("All %1 blocks answer.").arg(evidence.identity.model->blocks.size())
                : QObject::tr("These do not: %1.").arg(evidence.refusedBlocks.join(", "))};
}

Finding valueCodes(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    QStringList odd;
    for (const PointSpec &point : model.points) {
        const Sample sample = decode(model, point, evidence.image, 0);
        if (point.isWritable() && point.isReadable() && sample.raw && !isInRange(point, sample))
            odd << point.called() + " = " + hexText(*sample.raw);
    }
    return {"value-codes", QObject::tr("Settings and outputs hold only known values."),
            holdsIf(odd.isEmpty()), odd.isEmpty() ? QObject::tr("All of them do.") : odd.join(", ")};
}

Finding eepromSize(const Evidence &evidence)
{
    return {"eeprom-size", QObject::tr("EEPROM is eight files of 1024 bytes, and all can be read."),
            evidence.identity.eeprom.isKnown() && !evidence.watchdogRuns
                ? holdsIf(evidence.eeprom.size() == eepromFileCount)
                : Finding::Undecided,
            evidence.watchdogRuns ? sparedForWatchdog()
                                  : QObject::tr("Files read whole: %1.").arg(evidence.eeprom.size())};
}

Finding storedWords(const std::optional<StorePlan> &plan)
{
    Finding finding{"stored-words", QObject::tr("A stored word, as transmitted, equals its register."),
                    Finding::Undecided, QObject::tr("The stored block cannot be read.")};
    if (!plan)
        return finding;
    QStringList differences;
    for (const StoredSetting &setting : plan->differing())
        differences << QObject::tr("%1 is stored as %2").arg(setting.point->called(), setting.storedText());
    // Zeros would agree in any layout.
    const bool telling = std::ranges::any_of(
        plan->settings, [](const StoredSetting &setting) { return setting.running.raw.value_or(0) != 0; });
    if (plan->obstacle) {
        finding.result = plan->unrecognised ? Finding::Wrong : Finding::Undecided;
        finding.evidence = plan->obstacle->message;
    } else if (!differences.isEmpty()) {
        finding.evidence =
            QObject::tr("Running and stored differ: %1. Power-cycle the module and check again.")
                .arg(differences.mid(0, 3).join(", "));
    } else {
        finding.result = telling ? Finding::Holds : Finding::Undecided;
        finding.evidence = telling ? QObject::tr("Running and stored agree.")
                                   : QObject::tr("Both are all zeros, which agree in any layout.");
    }
    return finding;
}

bool isChannelBit(const PointSpec &point)
{
    return (point.family == Family::Relays || point.family == Family::Inputs) && point.sharesRegister();
}

// Bits that are in place prove nothing; one beyond the last channel disproves the guess.
Finding channelBits(const Evidence &evidence)
{
    Image unused;
    for (const PointSpec *point : evidence.identity.model->select(isChannelBit)) {
        if (const Words word = evidence.wordsAt(point->span()); !word.isEmpty())
            unused.try_emplace(point->at, word[0]).first->second &= ~point->mask;
    }
    Finding finding{"channel-bits",
                    QObject::tr("The registers of modes and enables hold one bit for each channel."),
                    Finding::Bench, QObject::tr("No bit is set beyond the last channel.")};
    for (const auto &[address, bits] : unused) {
        if (bits != 0) {
            finding.result = Finding::Wrong;
            finding.evidence = QObject::tr("%1 has the bits %2 set, beyond the last channel.")
                                   .arg(addressText(address), hexText(bits, 4));
        }
    }
    return finding;
}

Finding displayDot(const Evidence &evidence, const PointSpec &text)
{
    const Words digits = evidence.wordsAt(text.span());
    const int bits = std::accumulate(digits.begin(), digits.end(), 0, std::bit_or());
    return {"display-dot", QObject::tr("The dot is 0x80, as in the manual's table of codes."),
            bits & 0x180 ? holdsIf(!(bits & 0x100)) : Finding::Bench,
            text.where() + ": " + wordsText(digits)};
}

} // namespace

Snapshot Evidence::values() const
{
    const ModelSpec &model = *identity.model;
    Snapshot values(model);
    for (const PointSpec *point : model.select(&PointSpec::isReadable))
        values.update({{point, decode(model, *point, image, 0)}});
    return values;
}

Words Evidence::wordsAt(Span span) const
{
    Words words;
    for (int i = 0; i < span.count && image.contains(span.first + i); ++i)
        words << image.at(span.first + i);
    return words.size() == span.count ? words : Words();
}

Finding::Result holdsIf(bool condition)
{
    return condition ? Finding::Holds : Finding::Wrong;
}

QString wordsText(const Words &words)
{
    QStringList texts;
    for (const quint16 word : words)
        texts << hexText(word, 4);
    return texts.isEmpty() ? QObject::tr("cannot be read") : texts.join(' ');
}

QString sparedForWatchdog()
{
    return QObject::tr("Not tried while the watchdog is enabled.");
}

QList<Finding> judgeIdentity(const Identity &identity, const Assumptions &set)
{
    const auto detected = [&](Guess guess, const QString &text, std::optional<bool> which, const QString &yes,
                              const QString &no) {
        if (which)
            return Finding{specOf(guess).name, text, Finding::Holds,
                           set.contains(guess) ? assumptionLabel({guess, set[guess]})
                           : *which            ? yes
                                               : no};
        const Finding undetected{specOf(guess).name, text, Finding::Wrong,
                                 QObject::tr("Not detected, so data that depends on it is never written.")};
        // The other layout may fit no better, so it is not offered.
        return identity.answersFileAccess && set.contains(guess) && guess != Guess::NetworkLayout
                   ? contradicted(undetected, guess, set)
                   : undetected;
    };
    const Finding usualPlace{"version-at", QObject::tr("The version string is at byte 0x20 of file 0.")};
    const Observation versionAt{
        Guess::VersionAt,
        identity.versionOffset ? specOf(Guess::VersionAt).values[identity.versionOffset == 0] : QString(),
        identity.versionOffset ? QObject::tr("It is at byte %1.").arg(hexText(*identity.versionOffset))
                               : QObject::tr("It was not found.")};
    const std::optional<NetworkBlock> &factory = identity.factoryNetwork;
    const std::optional<NetworkBlock> &stored = identity.storedNetwork;
    const QString assumed =
        QObject::tr("%1, mask %2, gateway %3").arg("192.168.2.80", "255.255.255.0", "192.168.2.1");
    const QString found =
        factory ? QObject::tr("%1, mask %2, gateway %3")
                      .arg(ipv4Text(factory->ip), ipv4Text(factory->mask), ipv4Text(factory->gateway))
                : QObject::tr("cannot be read");
    return {{"version-name", QObject::tr("The version string names the model."),
             holdsIf(identity.source == Identity::Source::VersionString),
             identity.version.text.isEmpty() ? QObject::tr("cannot be read") : identity.version.text},
            identity.answersFileAccess && !identity.versionOffset && set.contains(Guess::VersionAt) &&
                    !set.contains(Guess::ByteOrder)
                ? contradicted(usualPlace, Guess::VersionAt, set)
                : judged(usualPlace, versionAt, set),
            detected(Guess::RecordNumbers, QObject::tr("EEPROM record numbers count bytes, or else words."),
                     identity.eeprom.recordsCountBytes, QObject::tr("detected: they count bytes"),
                     QObject::tr("detected: they count words")),
            detected(Guess::ByteOrder, QObject::tr("The version string reads right in one byte order."),
                     identity.eeprom.bytesSwapped, QObject::tr("detected: low byte first"),
                     QObject::tr("detected: high byte first")),
            detected(Guess::NetworkLayout, QObject::tr("File 1 has one of the two known layouts."),
                     stored ? std::optional(stored->layout == NetworkBlock::Layout::MaskFirst) : std::nullopt,
                     QObject::tr("detected: IP, mask, gateway"), QObject::tr("detected: IP, gateway, mask")),
            {"factory-settings", QObject::tr("The factory settings are %1.").arg(assumed),
             factory ? holdsIf(found == assumed) : Finding::Undecided, found}};
}

QList<Finding> judgeContents(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    // It has now answered two reads.
    if (model.protocol == Protocol::FxLink)
        return {{"fx-read", QObject::tr("It answers the standard's read, and needs no ACK after its reply."),
                 holdsIf(evidence.refusedBlocks.isEmpty()),
                 "M15-M0: " + wordsText(evidence.wordsAt({fxRelays, 1}))}};
    QList<Finding> findings{addressMap(evidence), valueCodes(evidence)};
    if (model.eeprom)
        findings << eepromSize(evidence);
    if (!model.storedBlocks().empty())
        findings << storedWords(evidence.stored);
    if (std::ranges::any_of(model.points, isChannelBit))
        findings << channelBits(evidence);
    if (model.analog)
        findings += judgeAnalog(evidence);
    if (const auto text = std::ranges::find(model.points, Encoding::DisplayText, &PointSpec::encoding);
        text != model.points.end())
        findings << displayDot(evidence, *text);
    return findings;
}

QList<Finding> benchFindings(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    QList<Finding> findings;
    for (const auto &[key, text, setting] : benchGuessesAbout(model)) {
        findings << (setting ? untried({key, text}, *setting, model.assumed) : Finding{key, text});
        if (setting == Guess::RawScale || setting == Guess::Pt100Top)
            findings.last().evidence = readingsUnder(*setting, evidence);
    }
    return findings;
}

} // namespace dam
