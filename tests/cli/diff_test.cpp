#include "tests/support/damctl.h"
#include "tests/support/field.h"
#include "tests/support/pattern.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;
using testing::Not;

QString savedBackup(const sim::EthernetModule &module, const QString &name)
{
    if (!saveBackup(scratchPath(name), backupOf(module)))
        throw std::runtime_error("No backup");
    return scratchPath(name);
}

Output diffOf(const QString &here, const QString &there, const QString &rest = {})
{
    return damctl(QString("diff %1 %2 --timeout 15000 %3").arg(here, there, rest));
}

TEST(Diff, FindsEachStoredChangeOfTheSameModule)
{
    const struct {
        const char *model;
        const char *switches;
        int file;
        int offset;
        const char *bytes;
        const char *key;
        const char *listedIn; // if a plain restore leaves it
    } rows[] = {
        {"E3025", "", 1, 3, "09", "network.ip", "restored_on_request"},
        {"E3025", "network-layout=later", 1, 18, "0007", "network.modbus_port", "restored_on_request"},
        {"E3025", "network-layout=unrecognisable", 1, 8, "EE", "eeprom.1.0x08", "not_restored"},
        {"E3025", "", 2, 0, "0002", "stored.relay2.power_on", ""},
        {"E3025", "", 2, 0x80, "12", "eeprom.2.0x80", "not_restored"},
        {"E3070D", "", 2, 0x80, "0001", "stored.counter0.mode", ""},
        {"E3070D", "", 2, 0xBC, "0001", "do0.power_on", ""},
        {"E3046", "", 3, 0, "0023", "stored.range", ""},
        {"E3046", "", 0, 0x84, "00003FC0", "stored.calibration.slope", "not_restored"}};
    for (const auto &[model, switches, file, offset, bytes, key, listedIn] : rows) {
        SCOPED_TRACE(key);
        const auto module = startModule(model, switches);
        const QString before = savedBackup(*module, "before.json");
        EXPECT_EQ(diffOf(module->target(), before).out, "No setting differs.\n");
        module->setEeprom(file, offset, hex(bytes));
        const QString after = savedBackup(*module, "after.json");
        for (const QString &here : {module->target(), after}) {
            const Output output = diffOf(here, before, "--json");
            EXPECT_EQ(output.code, 1);
            EXPECT_EQ(output.json()["differences"].toObject().keys(), QStringList{key});
            for (const QString list : {"not_restored", "restored_on_request"})
                EXPECT_EQ(output.json()[list].toArray().contains(key), list == listedIn);
        }
        EXPECT_TRUE(module->writes().isEmpty());
    }
}

TEST(Diff, SaysThatARestoreLeavesARunningFactor)
{
    const auto module = startModule("E3046", "byte-order=swapped record-numbers=words");
    const QString before = savedBackup(*module, "before.json");
    module->poke(432771, 0x3FC0);
    const Output output = diffOf(module->target(), before);
    EXPECT_EQ(output.code, 1);
    EXPECT_THAT(output.out, hasPattern("calibration.slope +1.5 +1 +does not put it back"));
}

TEST(Diff, AgainstAnotherModuleStoredValuesAreNotes)
{
    const auto one = startAt(5, "E3046", "", 1);
    const auto other = startAt(6, "E3046", "byte-order=swapped", 2);
    other->poke(432771, 0x3FC0);
    const Output text = diffOf(one->target(), other->target());
    EXPECT_EQ(text.code, 0);
    EXPECT_THAT(text.out, HasSubstr("another module"));
    const QJsonDocument json = diffOf(one->target(), savedBackup(*other, "other.json"), "--json").json();
    EXPECT_EQ(json["same_module"], QJsonValue(false));
    EXPECT_TRUE(json["differences"].toObject().isEmpty());
    EXPECT_EQ(json["notes"].toObject().keys(), (QStringList{"calibration.slope", "network.ip"}));
}

TEST(Diff, SaysWhatItCouldNotRead)
{
    const auto module = startModule("E3046");
    const QString before = savedBackup(*module, "before.json");
    for (const bool cut : {false, true}) {
        module->setFaults([cut](const QByteArray &request) {
            if (!request.startsWith(hex("14 07 06 0003")))
                return sim::Fault();
            return sim::Fault{.disconnect = cut, .rewrite = [](const QByteArray &frame) {
                                  return frame.left(4) + hex("0003 01 94 02");
                              }};
        });
        const Output output = diffOf(module->target(), before);
        EXPECT_EQ(output.code, cut ? 3 : 0);
        EXPECT_THAT(output.out, HasSubstr("file 3 could not be read: the power-on settings"));
        EXPECT_THAT(output.out, Not(HasSubstr("No setting differs")));
    }
    module->setFaults(once(hex("14 07 06 0003"), {.disconnect = true}));
    EXPECT_THAT(diffOf(module->target(), before).out, HasSubstr("No setting differs"));
    const auto bus = startBus({1, 2});
    EXPECT_THAT(diffOf(bus->path() + "@1", bus->path() + "@2").out,
                HasSubstr("switches of a DAM-3708 cannot be read"));
}

TEST(Diff, TwoFilesMustBeOfOneModel)
{
    const QString sample = samplePath("backup-v1.json");
    EXPECT_EQ(diffOf(sample, sample).code, 0);
    EXPECT_EQ(diffOf(savedBackup(*startModule("E3013"), "inputs.json"), sample).code, 1);
    EXPECT_EQ(diffOf(scratchPath("missing.json"), sample).code, 2);
}

} // namespace
} // namespace dam::test
