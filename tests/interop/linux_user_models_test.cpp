#include "tests/support/damctl.h"
#include "tests/support/pymodbus.h"
#include "tests/support/user_models.h"

#include <gmock/gmock.h>

namespace dam::test {
namespace {

using testing::HasSubstr;

struct Sibling {
    const char *server;
    const char *model;
    const char *point;
    const char *valueText; // of that point, in an export
    const char *setting;
    const char *changed;
    const char *original;
};

std::ostream &operator<<(std::ostream &out, const Sibling &sibling)
{
    return out << sibling.server;
}

class UserModel : public testing::TestWithParam<Sibling>
{
protected:
    Output run(const QString &line) const
    {
        const Output output =
            damctl(QString(line).replace("TARGET", server.target()) + models.option() + "--timeout 15000");
        EXPECT_EQ(output.code, 0) << qPrintable(line) << ": " << output.err;
        return output;
    }

    const UserModels models;
    const PymodbusServer server{{GetParam().server}};
};

TEST_P(UserModel, IsFoundWatchedAndRecorded)
{
    const Sibling &sibling = GetParam();
    EXPECT_EQ(run("scan 127.0.0.1 --json --port " + server.target().section(':', 1)).json()[0]["model"],
              sibling.model);
    const QList<QJsonObject> polls = run("watch TARGET --json --count 2 --interval 20").jsonLines();
    ASSERT_EQ(polls.size(), 2);
    for (const QJsonValueConstRef point : polls[1]["points"].toObject())
        EXPECT_NE(point.toObject()["quality"], "invalid");

    const QString file = scratchPath("run.damrec");
    run(QString("record TARGET --count 2 --interval 20 --points %1 --output %2").arg(sibling.point, file));
    run("report " + file + " --output " + scratchPath("run.pdf"));
    // On a computer that lacks the model.
    const Output exported = damctl("export " + file);
    EXPECT_THAT(exported.out, HasSubstr(sibling.valueText));
    EXPECT_THAT(exported.err, HasSubstr("is missing on this computer"));
}

TEST_P(UserModel, IsBackedUpRestoredAndExamined)
{
    const Sibling &sibling = GetParam();
    const QString backup = scratchPath("backup.json");
    const QString named = QString(" --model ") + sibling.model;
    const QString write = QString("write TARGET %1=%2").arg(sibling.setting, sibling.changed);
    run("backup TARGET " + backup);
    EXPECT_EQ(damctl(QString(write).replace("TARGET", server.target()) + models.option()).code, 1)
        << "only inferred";
    run(write + named);
    EXPECT_EQ(damctl("diff " + server.target() + ' ' + backup + models.option()).code, 1);
    run("restore TARGET " + backup + " --yes" + named);
    EXPECT_THAT(run(QString("read TARGET ") + sibling.setting).out, HasSubstr(sibling.original));

    const Output without = damctl("diff " + backup + ' ' + backup);
    EXPECT_EQ(without.code, 2);
    EXPECT_THAT(without.err, HasSubstr("is missing on this computer"));

    const QJsonDocument doctor = run("doctor TARGET --json --output " + scratchPath("doctor.json")).json();
    EXPECT_EQ(doctor["model"], sibling.model);
    QStringList held;
    for (const QJsonValueConstRef check : doctor["checks"].toArray()) {
        if (check.toObject()["result"] == "holds")
            held << check.toObject()["check"].toString();
    }
    EXPECT_THAT(held, testing::IsSupersetOf(QStringList{"address-map", "value-codes", "landmarks"}));
}

INSTANTIATE_TEST_SUITE_P(
    Pymodbus, UserModel,
    testing::Values(Sibling{"relay8", "TEST-RELAY8", "relay8", ",1", "relay7.safe", "on", "off"},
                    Sibling{"volt8", "TEST-VOLT8", "ch6", ",7.2", "ch8.range", "4..20mA", "-10..10v"},
                    Sibling{"mixed", "TEST-MIXED", "ch0", ",-25", "filter", "50hz", "60hz"}));

TEST(UserModelValues, AFileThatLeavesOutTheRangesIsTakenWhenNamed)
{
    const UserModels models({modelText("V8", R"("analog": {"kind": "linear", "count": 8, "at": 30257,
        "scale": {"low": 0, "high": 10, "unit": "V"}})")});
    const PymodbusServer server({"volt8"});
    EXPECT_THAT(patiently("read", server.target(), "ch4 --model V8" + models.option()).out,
                HasSubstr("4.000 V"));
}

TEST(UserModelValues, EachUnitHasItsOwnColumnInARecording)
{
    const UserModels models;
    const PymodbusServer server({"volt8"});
    const QString file = scratchPath("run.damrec");
    for (const char *range : {"0..5v", "4..20ma", "-10..10v"}) {
        EXPECT_EQ(patiently("write", server.target(),
                            QString("--model TEST-VOLT8 ch4.range=") + range + models.option())
                      .code,
                  0);
        EXPECT_EQ(
            patiently("record", server.target(), "--points ch4 --count 1 --output " + file + models.option())
                .code,
            0);
    }
    const std::string csv = damctl("export " + file).out;
    for (const char *part : {"ch4 (V),", "ch4.2 (mA)\r", "Z,2,\r", "Z,,10.4\r", "Z,-2,\r"})
        EXPECT_THAT(csv, HasSubstr(part));
}

TEST(UserModelValues, FollowEachChannelsRange)
{
    const UserModels models;
    const PymodbusServer server({"volt8"});
    const QJsonValue points =
        damctl("read --json --timeout 15000 " + server.target() + models.option()).json()["points"];
    const std::tuple<const char *, double, const char *, const char *> rows[] = {
        {"ch1", 4.999924, "V", "good"}, {"ch2", -10, "V", "limit"}, {"ch3", 10, "V", "limit"},
        {"ch4", 2, "V", "good"},        {"ch5", 0, "V", "good"},    {"ch6", 7.2, "mA", "good"}};
    for (const auto &[point, value, unit, quality] : rows) {
        EXPECT_EQ(points[point]["value"].toDouble(-99), value) << point;
        EXPECT_EQ(points[point]["unit"], unit) << point;
        EXPECT_EQ(points[point]["quality"], quality) << point;
    }
    for (const char *command : {"net", "eeprom read"}) {
        const Output refused =
            damctl(QString("%1 %2 %3").arg(command, server.target(), command[0] == 'e' ? "1" : "") +
                   models.option());
        EXPECT_EQ(refused.code, 2);
        EXPECT_THAT(refused.err, HasSubstr("has no EEPROM"));
    }
}

} // namespace
} // namespace dam::test
