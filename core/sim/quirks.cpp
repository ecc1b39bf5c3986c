#include "core/sim/quirks.h"

#include <type_traits>

namespace dam::sim {
namespace {

// A switch lists its values in the order of its field's: false before true, enumerators as declared.
template <auto field>
void byIndex(Quirks &quirks, const QString &, int index)
{
    quirks.*field = static_cast<std::remove_reference_t<decltype(quirks.*field)>>(index);
}

template <auto field>
void byNumber(Quirks &quirks, const QString &value, int)
{
    quirks.*field = value.toInt();
}

} // namespace

const QList<Quirks::Switch> &Quirks::switches()
{
    // clang-format off
    static const QList<Switch> table = {
        {"record-numbers", {"bytes", "words"},
         "What an EEPROM record number counts", byIndex<&Quirks::recordsCountWords>},
        {"byte-order", {"straight", "swapped"},
         "Whether the version string travels as DAM- or AD-M", byIndex<&Quirks::swappedBytes>},
        {"network-layout", {"factory", "later", "unrecognisable"},
         "The order of the fields in file 1", byIndex<&Quirks::networkLayout>},
        {"version-name", {"own", "misprinted"},
         "The model that the version string names", byIndex<&Quirks::misprintedName>},
        {"version-spacing", {"single", "wide"},
         "Single spaces and NUL padding, or extra spaces", byIndex<&Quirks::wideVersion>},
        {"version-at", {"0x20", "0"},
         "The byte of file 0 where the version string begins", byIndex<&Quirks::versionAtZero>},
        {"file-access", {"served", "refused", "silent"},
         "The answer to functions 20 and 21", byIndex<&Quirks::fileAccess>},
        {"auto-store", {"no", "yes"},
         "Whether a register write reaches files 2 and 3 by itself", byIndex<&Quirks::autoStore>},
        {"stored-blocks", {"filled", "blank"},
         "Files 2 and 3 of a new module", byIndex<&Quirks::blankBlocks>},
        {"eeprom-writes", {"kept", "ignored"},
         "What becomes of an acknowledged EEPROM write", byIndex<&Quirks::eepromWritesIgnored>},
        {"reserved", {"refused", "zero"},
         "The answer for a reserved address", byIndex<&Quirks::reservedReadZero>},
        {"connections", {"many", "one"},
         "How many clients a module serves at once", byIndex<&Quirks::oneConnection>},
        {"unit-id", {"any", "1"},
         "The unit ids that get an answer", byIndex<&Quirks::onlyUnit1>},
        {"network-change", {"power-cycle", "at-once"},
         "When new network settings take effect", byIndex<&Quirks::networkAtOnce>},
        {"volatile-settings", {"lost", "kept"},
         "What power-off does to settings with no place in EEPROM", byIndex<&Quirks::volatileKept>},
        {"count-clear", {"works", "ignored", "low-word"},
         "What a write to an input's count does", byIndex<&Quirks::countClear>},
        {"latch-clear", {"works", "ignored"},
         "Whether disabling a latch clears it", byIndex<&Quirks::latchClearIgnored>},
        {"sixth-input", {"served", "refused"},
         "The answer of a DAM-E3025 for 10006", byIndex<&Quirks::sixthInputRefused>},
        {"watchdog-unit", {"ms", "s"},
         "The unit of the watchdog's timeout", byIndex<&Quirks::watchdogSeconds>},
        {"watchdog-feed", {"feed", "any-request"},
         "What restarts the watchdog's timer", byIndex<&Quirks::anyRequestFeeds>},
        {"watchdog-reset", {"clears", "restarts"},
         "Whether bit 2 of 40513 clears a trip or restarts the module", byIndex<&Quirks::resetBitRestarts>},
        {"watchdog-trip", {"safe", "hold"},
         "What a trip does to the relays", byIndex<&Quirks::tripHoldsRelays>},
        {"reboot-ack", {"works", "ignored"},
         "Whether writing 0 clears bit 15 of 40513", byIndex<&Quirks::rebootAckIgnored>},
        {"other-ranges", {"follow", "stay"},
         "What 40258-40262 do when 40257 is written", byIndex<&Quirks::rangesStay>},
        {"range-codes", {"hex", "decimal"},
         "The base of the manual's range codes", byIndex<&Quirks::decimalRangeCodes>},
        {"pt100-top", {"600", "850"},
         "Where the widest Pt100 range ends, in degrees Celsius", byIndex<&Quirks::pt100To850>},
        {"raw-scale", {"span", "signed", "tenths", "hundredths"},
         "How a temperature becomes a raw number", byIndex<&Quirks::rawScale>},
        {"float-order", {"low-first", "high-first"},
         "The word order of the calibration factors", byIndex<&Quirks::floatsHighWordFirst>},
        {"unprotect", {"0", "1"},
         "The value of 432769 that lets file 0 be written", byIndex<&Quirks::oneUnprotects>},
        {"alarm-outputs", {"locked", "writable"},
         "The outputs of a counter whose alarm is enabled", byIndex<&Quirks::outputsWritableInAlarm>},
        {"counter-reset", {"preset", "zero"},
         "What a counter's reset loads", byIndex<&Quirks::resetLoadsZero>},
        {"frequency", {"hertz", "per-gate"},
         "The unit of a frequency at the 0.1 s gate time", byIndex<&Quirks::frequencyPerGate>},
        {"halves", {"outputs-low", "inputs-low"},
         "What M0-M7 of a DAM-3708 are", byIndex<&Quirks::swappedHalves>},
        {"word-write", {"standard", "short"},
         "The WW frame that a DAM-3708 expects", byIndex<&Quirks::shortWordWrite>},
        {"output-lag", {"0", "20", "40", "200"},
         "Milliseconds until a DAM-3708 reports a written output", byNumber<&Quirks::outputLagMs>},
        {"deaf-after-reply", {"0", "3", "20", "80"},
         "Milliseconds after a reply in which a DAM-3708 hears nothing", byNumber<&Quirks::deafMs>},
    };
    // clang-format on
    return table;
}

bool Quirks::set(const QString &name, const QString &value)
{
    for (const Switch &entry : switches()) {
        if (entry.name == name && entry.values.contains(value)) {
            entry.choose(*this, value, int(entry.values.indexOf(value)));
            return true;
        }
    }
    return false;
}

} // namespace dam::sim
