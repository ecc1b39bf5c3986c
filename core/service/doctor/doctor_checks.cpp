#include "core/service/doctor/doctor_checks.h"

#include "core/model/point_text.h"
#include "core/service/calibration/calibration.h"

#include <cmath>

namespace dam {
namespace {

Finding::Result holdsIf(bool condition)
{
    return condition ? Finding::Holds : Finding::Wrong;
}

// Empty unless all of the span was read.
Words wordsAt(const Image &image, Span span)
{
    Words words;
    for (int i = 0; i < span.count && image.contains(span.first + i); ++i)
        words << image.at(span.first + i);
    return words.size() == span.count ? words : Words();
}

QString wordsText(const Words &words)
{
    QStringList texts;
    for (const quint16 word : words)
        texts << hexText(word, 4);
    return texts.isEmpty() ? QObject::tr("cannot be read") : texts.join(' ');
}

Finding addressMap(const Evidence &evidence)
{
    return {"address-map", QObject::tr("Every address that we take from the manual answers."),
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
            odd << point.name + " = " + hexText(*sample.raw);
    }
    return {"value-codes", QObject::tr("Settings and outputs hold only values that we know."),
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
    Finding finding{"stored-words", QObject::tr("A stored word, as it travels, equals its register."),
                    Finding::Undecided, QObject::tr("The stored block cannot be read.")};
    if (!plan)
        return finding;
    QStringList differences;
    for (const StoredSetting &setting : plan->differing())
        differences << QObject::tr("%1 is stored as %2").arg(setting.point->name, setting.storedText());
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

// Bits that are in place prove nothing; one beyond the last channel disproves the guess.
Finding channelBits(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    Image unused;
    for (const char *pattern : {"relay*.pulse", "di*.latch_enabled", "di*.count_enabled", "di*.count_edge"}) {
        for (const PointSpec *point : model.match(pattern)) {
            if (const Words word = wordsAt(evidence.image, point->span()); !word.isEmpty())
                unused.try_emplace(point->at, word[0]).first->second &= ~point->mask;
        }
    }
    Finding finding{"channel-bits", QObject::tr("40129-40132 hold one bit for each channel."), Finding::Bench,
                    QObject::tr("No bit is set beyond the last channel.")};
    for (const auto &[address, bits] : unused) {
        if (bits != 0) {
            finding.result = Finding::Wrong;
            finding.evidence = QObject::tr("%1 has the bits %2 set, beyond the last channel.")
                                   .arg(addressText(address), hexText(bits, 4));
        }
    }
    return finding;
}

QList<Finding> rtdRanges(const Evidence &evidence)
{
    const ModelSpec &model = *evidence.identity.model;
    const Sample range = decode(model, model.point("range"), evidence.image, 0);
    const Words six = wordsAt(evidence.image, modbus(40257, 40262));
    return {
        {"range-codes", QObject::tr("The manual's codes are hexadecimal."),
         range.raw ? holdsIf(range.hasValue()) : Finding::Undecided,
         range.raw
             ? QObject::tr("40257 holds %1, which is %2 in decimal.").arg(hexText(*range.raw)).arg(*range.raw)
             : wordsText({})},
        {"one-range", QObject::tr("Channel 1's range serves all six."), Finding::Bench,
         "40257-40262: " + wordsText(six)}};
}

Finding rtdRawSize(const Evidence &evidence)
{
    const Words words = wordsAt(evidence.image, modbus(30257, 30268));
    std::array<bool, 2> used{}; // the first and the second word of any channel
    for (qsizetype i = 0; i < words.size(); ++i)
        used.at(i % 2) |= words[i] != 0;
    return {"raw-size", QObject::tr("A raw reading is at most 65535, low word first."),
            used[0] || used[1] ? holdsIf(!used[1]) : Finding::Undecided, "30257-30268: " + wordsText(words)};
}

QList<Finding> rtdFactors(const Evidence &evidence)
{
    const Words slope = wordsAt(evidence.image, evidence.identity.model->point("calibration.slope").span());
    const bool telling = isPlausibleSlope(slope) != isPlausibleSlope({slope.rbegin(), slope.rend()});
    Words running;
    Words stored;
    for (const Factor &factor : factorPlaces()) {
        running += wordsAt(evidence.image, factor.point->span());
        stored += evidence.eeprom.value(0).mid(eepromByte(factor.storedAt) / 2, 2);
    }
    return {{"float-order", QObject::tr("The float is low word first."),
             telling ? holdsIf(isPlausibleSlope(slope)) : Finding::Undecided,
             QObject::tr("Read that way, the slope is %1.").arg(factorText(slope))},
            {"stored-factors", QObject::tr("File 0 holds the factors as their registers do."),
             !running.isEmpty() && running == stored ? Finding::Holds : Finding::Undecided,
             QObject::tr("Running: %1. Stored: %2.").arg(wordsText(running), wordsText(stored))}};
}

Finding displayDot(const Evidence &evidence)
{
    const Words digits = wordsAt(evidence.image, evidence.identity.model->point("display.text").span());
    const int bits = std::accumulate(digits.begin(), digits.end(), 0, std::bit_or());
    return {"display-dot", QObject::tr("The dot is 0x80, as in the manual's table of codes."),
            bits & 0x180 ? holdsIf(!(bits & 0x100)) : Finding::Bench, "40531-40535: " + wordsText(digits)};
}

} // namespace

QString sparedForWatchdog()
{
    return QObject::tr("Not tried while the watchdog is enabled.");
}

QList<Finding> judgeIdentity(const Identity &identity)
{
    const auto detected = [](const char *key, const QString &guess, std::optional<bool> which,
                             const QString &yes, const QString &no) {
        return Finding{key, guess, holdsIf(which.has_value()),
                       !which   ? QObject::tr("Not detected, so what depends on it is never written.")
                       : *which ? yes
                                : no};
    };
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
            detected("record-numbers", QObject::tr("EEPROM record numbers count bytes, or else words."),
                     identity.eeprom.recordsCountBytes, QObject::tr("detected: they count bytes"),
                     QObject::tr("detected: they count words")),
            detected("byte-order", QObject::tr("The version string reads right in one byte order."),
                     identity.eeprom.bytesSwapped, QObject::tr("detected: low byte first"),
                     QObject::tr("detected: high byte first")),
            detected("network-layout", QObject::tr("File 1 has one of the two layouts that we know."),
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
                 "M15-M0: " + wordsText(wordsAt(evidence.image, {fxRelays, 1}))}};
    QList<Finding> findings{addressMap(evidence), valueCodes(evidence), eepromSize(evidence)};
    if (!model.stored.empty())
        findings << storedWords(evidence.stored);
    if (model.find("di1"))
        findings << channelBits(evidence);
    if (model.find("range"))
        findings << rtdRanges(evidence) << rtdRawSize(evidence) << rtdFactors(evidence);
    if (model.find("display.text"))
        findings << displayDot(evidence);
    return findings;
}

QList<Finding> benchGuesses(const ModelSpec &model)
{
    struct Row {
        const char *key;
        const char *point; // the guess is about models that have it
        QString guess;     // the point's own, where empty
    };
    const Row rows[] = {
        {"count-clear", "di1.clear_count"},
        {"latch-clear", "di1.clear_latch"},
        {"watchdog-trip", "watchdog.enabled"},
        {"watchdog-clear", "watchdog.clear"},
        {"reboot-ack", "watchdog.ack_reboot",
         QObject::tr("Writing bit 15 of 40513 as 0 acknowledges a reboot.")},
        {"rtd-scale", "ch1"},
        {"pt100-top", "range", QObject::tr("The widest Pt100 range ends at 600 °C, not 850 °C.")},
        {"factor-write", "calibration.zero",
         QObject::tr("Function 16 writes the factors, and 0 in 432769 lifts file 0's protection.")},
        {"alarm-limits", "alarm.mode"},
        {"alarm-outputs", "do0"},
        {"counter-reset", "counter0.reset"},
        {"filter-unit", "counter0.filter_high_us"},
        {"gate-pin", "counter0.gate", QObject::tr("40783 is about the GATE terminal.")},
        {"frequency-unit", "counter0.value"},
        {"display-source", "display.source", QObject::tr("Display sources 0 and 1 are the counters.")},
        {"halves", "out0"},
        {"word-write", "out0", QObject::tr("The standard's WW frame sets all eight outputs.")}};
    QList<Finding> findings;
    for (const Row &row : rows) {
        if (const PointSpec *point = model.find(row.point))
            findings.append({row.key, row.guess.isEmpty() ? point->guess : row.guess});
    }
    if (model.protocol == Protocol::ModbusTcp) {
        findings.append(
            {"network-change", QObject::tr("New network settings take effect at the next power cycle.")});
        findings.append(
            {"power-cycle", QObject::tr("A power cycle loads the stored settings, and loses the others.")});
    }
    return findings;
}

} // namespace dam
