// A PLC programmer has the I/O list and nothing else. Here mbpoll is the PLC.

#include "core/base/csv.h"
#include "core/workspace/workspace_file.h"
#include "tests/support/damctl.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"

#include <bit>

namespace dam::test {
namespace {

using IoRow = QMap<QString, QString>;

QString mbpollBy(const IoRow &row, const QStringList &arguments, const QStringList &values = {})
{
    QProcess process;
    process.start("mbpoll", QStringList{"-1", "-0", "-o", "10", "-a", row["unit_id"], "-p",
                                        row["target"].section(':', 1), "-r", row["start"]} +
                                arguments + QStringList{row["target"].section(':', 0, 0)} + values);
    EXPECT_TRUE(waitUntil([&] { return process.state() == QProcess::NotRunning; }));
    EXPECT_EQ(process.exitCode(), 0) << row["point"].toStdString()
                                     << process.readAllStandardError().toStdString();
    return process.readAllStandardOutput();
}

double readByTheList(const IoRow &row)
{
    const QString table =
        QMap<QString, QString>{{"1", "0"}, {"2", "1"}, {"3", "4:hex"}, {"4", "3:hex"}}[row["function"]];
    QList<quint32> words;
    for (const QRegularExpressionMatch &match :
         QRegularExpression(R"(\[\d+\]:\s+(\w+))")
             .globalMatch(mbpollBy(row, {"-t", table, "-c", row["count"]})))
        words << match.captured(1).toUInt(nullptr, 0);
    if (row["word_order"] == "high-first")
        std::ranges::reverse(words);
    quint32 bits = words.value(0) | words.value(1) << 16;
    if (!row["mask"].isEmpty())
        bits = (bits & row["mask"].toUInt()) >> row["bit"].toInt();
    const QString type = row["type"];
    const double raw = type == "int16"     ? qint16(bits)
                       : type == "int32"   ? qint32(bits)
                       : type == "float32" ? double(std::bit_cast<float>(bits))
                                           : double(bits);
    return raw * row["gain"].toDouble() + row["offset"].toDouble();
}

class IoListReader : public testing::Test
{
protected:
    sim::EthernetModule &add(const QString &model, const QMap<QString, ChannelConfig> &channels = {},
                             const QString &switches = {})
    {
        modules.push_back(startModule(model, switches, int(modules.size()) + 1));
        workspace.modules.append({.name = QString::number(modules.size()),
                                  .connection = connectionTo(modules.back()->target()),
                                  .channels = channels});
        return *modules.back();
    }

    QList<IoRow> list() const
    {
        EXPECT_TRUE(saveWorkspace(scratchPath("w.json"), workspace));
        EXPECT_EQ(damctl(QString("iolist --workspace %1 --output %2")
                             .arg(scratchPath("w.json"), scratchPath("io.csv")))
                      .code,
                  0);
        const Rows rows = splitCsv(QString::fromUtf8(contentsOf(scratchPath("io.csv"))).trimmed(), ',');
        QList<IoRow> named;
        for (const QStringList &cells : rows.mid(1)) {
            IoRow &row = named.emplace_back();
            for (qsizetype i = 0; i < cells.size(); ++i)
                row[rows[0][i]] = cells[i];
        }
        return named;
    }

    static IoRow rowOf(const QList<IoRow> &rows, const QString &tag, const QString &point)
    {
        const auto row = std::ranges::find_if(
            rows, [&](const IoRow &each) { return each["label"] == tag && each["point"] == point; });
        if (row == rows.end())
            throw std::runtime_error("No row for " + point.toStdString());
        return *row;
    }

    std::vector<std::unique_ptr<sim::EthernetModule>> modules;
    WorkspaceData workspace;
};

TEST_F(IoListReader, GetsWhatIsAtTheTerminalsInTheUsersUnits)
{
    sim::EthernetModule &relays = add("E3025", {{"relay3", {"P-1"}}, {"di2", {"FQ-2", {0.5, "m"}}}});
    relays.poke(3, 1);
    relays.poke(40131, 0b10);
    relays.addPulses(2, 70'001);
    relays.setInput(2, true);
    sim::EthernetModule &oven =
        add("E3046",
            {{"ch2", {"TE-301"}}, {"ch6", {.label = "TE-302", .correction = Correction{0, 1, 100, 103}}}});
    oven.setTemperature(2, -37.5);
    oven.setTemperature(6, 50);
    sim::EthernetModule &line = add("E3070D", {{"counter0", {"FQ-3", {0.25, "L"}}},
                                               {"counter1", {"FT-4", {0.25, "L", TimeBase::Minute}}}});
    for (const auto &[address, value] :
         {std::pair{40773, 1}, {40770, 3}, {40774, 2}, {40810, 2}, {40789, 400}})
        line.poke(address, quint16(value));
    line.addPulses(0, 100'000);
    line.setFrequency(1, 200);
    line.clock().advance(2000);

    const QList<IoRow> rows = list();
    for (const auto &[tag, point, value, unit] :
         std::initializer_list<std::tuple<const char *, const char *, double, const char *>>{
             {"P-1", "relay3", 1, ""},
             {"", "relay2", 0, ""},
             {"FQ-2", "di2", 1, ""},
             {"FQ-2", "di2.count", 35'000.5, "m"},
             {"FQ-2", "di2.count_enabled", 1, ""},
             {"TE-301", "ch2", -37.5, "°C"},
             {"TE-302", "ch6", 52, "°C"},
             {"", "calibration.slope", 1, ""},
             {"FQ-3", "counter0.value", 25'000, "L"},
             {"FQ-3", "counter0.preset", 100, "L"},
             {"FT-4", "counter1.value", 3000, "L/min"},
             {"", "do0", 0, ""},
             {"", "do1", 1, ""},
             {"", "threshold.high", 2.4, "V"}}) {
        const IoRow row = rowOf(rows, tag, point);
        EXPECT_NEAR(readByTheList(row), value, 0.013) << point;
        EXPECT_EQ(row["unit"], unit);
    }
    EXPECT_EQ(rowOf(rows, "TE-301", "ch2")["address"], "30259-30260");
    EXPECT_EQ(rowOf(rows, "TE-302", "ch6")["corrected"], "true");
    for (const auto &module : modules)
        EXPECT_TRUE(module->writes().isEmpty());
}

TEST_F(IoListReader, FollowsEachOtherWayInWhichAModuleMayGiveItsNumbers)
{
    const QStringList settings{"raw-scale=signed", "raw-scale=tenths", "raw-scale=hundredths",
                               "pt100-top=850", "float-order=high-first"};
    for (const QString &setting : settings) {
        add("E3046", {{"ch1", {setting}}}, setting).setTemperature(1, -40);
        workspace.modules.last().connection.assume =
            assumptionsOf(setting.startsWith("float") ? QString() : setting);
        workspace.modules.last().temperatureUnit = TemperatureUnit::Kelvin;
    }
    const QList<IoRow> rows = list();
    for (const QString &setting : settings)
        EXPECT_NEAR(readByTheList(rowOf(rows, setting, "ch1")), 233.15, 0.02) << setting.toStdString();
    for (const IoRow &row : rows) {
        if (row["point"] == "calibration.slope") {
            EXPECT_EQ(readByTheList(row), 1);
        }
    }
}

TEST_F(IoListReader, BringsTheSettingsBackAfterAReboot)
{
    sim::EthernetModule &module = add("E3025");
    const QMap<int, int> settings{{40003, 250},   {40130, 0b101}, {40131, 0b110},
                                  {40132, 0b100}, {40514, 9000},  {40513, 1}};
    for (const auto &[address, value] : settings.asKeyValueRange())
        module.poke(address, quint16(value));
    QMap<int, IoRow> steps;
    for (const IoRow &row : list()) {
        if (!row["after_reboot"].isEmpty())
            steps[row["after_reboot"].toInt()] = row;
    }
    ASSERT_TRUE(module.powerCycle());
    ASSERT_EQ(module.peek(40131), 0);
    for (const IoRow &step : std::as_const(steps))
        mbpollBy(step, {"-t", "4"}, {step["reboot_value"]});
    for (const auto &[address, value] : settings.asKeyValueRange())
        EXPECT_EQ(module.peek(address), value) << address;
    EXPECT_EQ(steps.last()["point"], "watchdog.enabled");
}

} // namespace
} // namespace dam::test
