#include "core/service/doctor/doctor.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

Diagnosis diagnosisAt(const QString &target, int timeoutMs = patientMs)
{
    const Connection connection = connectionTo(target, timeoutMs);
    return await(diagnose(connection, endpointTo(connection), {}));
}

QString keysThat(const Diagnosis &diagnosis, Finding::Result result)
{
    QStringList keys;
    for (const Finding &finding : diagnosis.findings) {
        if (finding.result == result)
            keys << finding.key;
    }
    return keys.join(' ');
}

QString evidenceOf(const Diagnosis &diagnosis, const QString &key)
{
    const auto finding = std::ranges::find(diagnosis.findings, key, &Finding::key);
    return finding == diagnosis.findings.end() ? QString() : finding->evidence;
}

TEST(Doctor, OnlyReadsAndTheManualHasEveryCheck)
{
    const QByteArray manual = contentsOf(DAM_TESTS_DIR "/../docs/hardware.md");
    const auto check = [&](const QString &target) {
        const Diagnosis diagnosis = diagnosisAt(target);
        EXPECT_FALSE(diagnosis.error);
        EXPECT_EQ(keysThat(diagnosis, Finding::Wrong), "");
        EXPECT_GT(diagnosis.count(Finding::Holds), 0);
        EXPECT_GT(diagnosis.count(Finding::Bench), 1);
        EXPECT_TRUE(diagnosis.summary().contains("simulated"));
        for (const Finding &finding : diagnosis.findings) {
            EXPECT_TRUE(manual.contains("| `" + finding.key.toUtf8() + "` |")) << qPrintable(finding.key);
            EXPECT_NE(finding.guess, "");
        }
        return std::ranges::count(diagnosis.frames, Frame::Direction::Sent, &Frame::direction);
    };
    for (const QString &model : sim::EthernetModule::models()) {
        const auto module = startModule(model);
        const auto sent = check(module->target());
        EXPECT_EQ(sent, module->requests().size());
        EXPECT_TRUE(module->writes().isEmpty());
    }
    const auto bus = startBus({3});
    EXPECT_EQ(check(bus->path() + "@3"), 2);
    EXPECT_TRUE(bus->writes().isEmpty());
}

TEST(Doctor, NamesTheGuessesThatAModuleBreaks)
{
    const std::array<const char *, 3> cases[] = {
        {"E3046", "record-numbers=words byte-order=swapped network-layout=later connections=one", ""},
        {"E3025", "version-name=misprinted", "version-name"},
        {"E3025", "network-layout=unrecognisable", "network-layout"},
        {"E3013", "file-access=refused", "version-name record-numbers byte-order network-layout"},
        {"E3013", "reserved=zero", "landmarks"},
        {"E3046", "range-codes=decimal", "range-codes"},
        {"E3025", "sixth-input=refused", "address-map"},
        {"E3013", "version-at=0", "version-at"},
        {"E3046", "float-order=high-first", "float-order"}};
    for (const auto &[model, switches, wrong] : cases) {
        const auto module = startModule(model, switches);
        EXPECT_EQ(keysThat(diagnosisAt(module->target()), Finding::Wrong), wrong) << switches;
    }
    struct Oddity {
        const char *model;
        int address;
        quint16 value;
        const char *wrong;
    };
    for (const auto &[model, address, value, wrong] :
         {Oddity{"E3025", 40131, 0x0100, "channel-bits"},
          {"E3046", 30258, 1, "raw-size"},
          {"E3070D", 40532, 0x0103, "value-codes display-dot"}}) {
        const auto module = startModule(model);
        module->poke(address, value);
        EXPECT_EQ(keysThat(diagnosisAt(module->target()), Finding::Wrong), wrong);
    }
}

TEST(Doctor, ClaimsNoMoreThanTheStoredWordsShow)
{
    const auto module = startModule("E3025");
    const auto says = [&](Finding::Result result) {
        return keysThat(diagnosisAt(module->target()), result).contains("stored-words");
    };
    EXPECT_TRUE(says(Finding::Undecided)) << "all zeros";
    module->poke(66, 1);
    EXPECT_TRUE(says(Finding::Undecided)) << "not stored yet";
    module->setEeprom(2, 4, hex("00 02"));
    EXPECT_TRUE(says(Finding::Holds));
    module->setEeprom(2, 4, hex("02 00"));
    EXPECT_TRUE(says(Finding::Wrong));
}

TEST(Doctor, TriesTheConnectionUnlessThatCouldStarveAWatchdog)
{
    const auto module = startModule("E3025", "unit-id=1 connections=one");
    module->poke(40513, 1);
    EXPECT_EQ(keysThat(diagnosisAt(module->target()), Finding::Undecided),
              "eeprom-size stored-words landmarks unit-id connections");
    EXPECT_LT(module->requests().size(), 20);
    module->poke(40513, 0);
    const Diagnosis full = diagnosisAt(module->target(), 2000);
    EXPECT_EQ(keysThat(full, Finding::Wrong), "unit-id");
    EXPECT_TRUE(evidenceOf(full, "connections").contains("one connection at a time"));
}

TEST(Doctor, OneLostReplyDisprovesNothing)
{
    for (const char *request : {"14", "04", "03 8000", "14 07 06 0005"}) {
        const auto module = startModule("E3046");
        module->setFaults(once(hex(request), {.disconnect = true}));
        const Diagnosis diagnosis = diagnosisAt(module->target());
        EXPECT_FALSE(diagnosis.error) << request;
        EXPECT_EQ(keysThat(diagnosis, Finding::Wrong), "") << request;
    }
}

TEST(Doctor, SavesResultsAndFramesEvenOfAModuleThatIsSilent)
{
    const auto module = startModule("E3046");
    const QString path = scratchPath("doctor.json");
    const Output healthy = damctl("doctor --json --timeout 15000 --output " + path + ' ' + module->target());
    EXPECT_EQ(healthy.code, 0) << healthy.err;
    const QJsonObject saved = QJsonDocument::fromJson(contentsOf(path)).object();
    EXPECT_EQ(saved["checks"], healthy.json()["checks"]);
    EXPECT_EQ(saved["frames"][0]["hex"].toString(), "00 00 00 00 00 0A 01 14 07 06 00 00 00 00 00 25");
    const QJsonObject sample = QJsonDocument::fromJson(contentsOf(samplePath("doctor-v1.json"))).object();
    for (const QString &key : QStringList{"format", "version"})
        EXPECT_EQ(saved[key], sample[key]);
    for (const char *list : {"checks", "frames"})
        EXPECT_THAT(saved[list][0].toObject().keys(),
                    testing::IsSupersetOf(sample[list][0].toObject().keys()));

    module->setFaults(always({.loseRequest = true}));
    const Output silent = Damctl("doctor --timeout 400 " + module->target(), [](QProcess &process) {
                              process.setWorkingDirectory(scratchPath({}));
                          }).wait();
    EXPECT_EQ(silent.code, 3);
    const QStringList files = QDir(scratchPath({})).entryList({"doctor-unknown-*.json"});
    ASSERT_EQ(files.size(), 1);
    EXPECT_THAT(contentsOf(scratchPath(files[0])).toStdString(),
                testing::AllOf(HasSubstr("\"sent\""), HasSubstr("No answer")));
}

} // namespace
} // namespace dam::test
