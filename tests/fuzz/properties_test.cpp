#include "core/device/address_range.h"
#include "core/device/version_string.h"
#include "core/families/catalog.h"
#include "core/link/fx_frame.h"
#include "core/link/modbus_pdu.h"
#include "core/service/backup/backup_file.h"
#include "core/service/commission/plan_file.h"
#include "core/workspace/workspace_file.h"
#include "tests/fuzz/parsers.h"
#include "tests/support/home.h"

#include <rapidcheck.h>

namespace dam::test {
namespace {

class MutatedSeeds : public testing::TestWithParam<size_t>
{
};

// Both ends included, and as likely in the first case as in the last.
int between(int low, int high)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

quint32 anyNumber()
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<quint32>());
}

template <typename List>
auto oneOf(const List &list)
{
    return list[between(0, int(list.size()) - 1)];
}

// Made of what CSV and JSON must quote or mark, with no space at its ends.
QString awkwardText()
{
    static const QStringList pieces{"a", "Z", "7", " ",  ",",  ";", "\"", "'",
                                    "=", "-", "@", "\\", "%1", "é", "水", "😀"};
    QString text;
    for (int left = between(0, 6); left > 0; --left)
        text += oneOf(pieces);
    return text.simplified();
}

TEST_P(MutatedSeeds, KeepTheInvariants)
{
    const ParserCheck &check = parserChecks()[GetParam()];
    for (const QByteArray &seed : check.seeds)
        ASSERT_TRUE(check.run(seed)) << seed.toPercentEncoding().toStdString();
    int changed = 0;
    int passed = 0;
    ASSERT_TRUE(rc::check([&] {
        const QByteArray seed = oneOf(check.seeds);
        QByteArray bytes = seed;
        for (int left = between(1, 3); left > 0; --left) {
            const quint32 kind = anyNumber();
            const quint32 where = anyNumber();
            bytes = mutated(bytes, kind, where, anyNumber());
            RC_LOG() << bytes.toPercentEncoding(" \"{}[]:,/").toStdString() << '\n';
            changed += bytes != seed;
            passed += check.run(bytes) && bytes != seed;
        }
    }));
    // Inputs that all fall at the first hurdle would prove nothing.
    EXPECT_GT(passed * 20, changed) << passed << " of " << changed << " were accepted";
    RecordProperty("accepted_percent", passed * 100 / std::max(changed, 1));
}

INSTANTIATE_TEST_SUITE_P(Parsers, MutatedSeeds, testing::Range(size_t(0), parserChecks().size()),
                         [](const auto &info) { return parserChecks()[info.param].name; });

TEST(RoundTrip, FxReplyIsFoundAfterNoiseAndNoChangedByteIsMissed)
{
    EXPECT_TRUE(rc::check([] {
        const SerialSettings settings{.format = oneOf(QList{1, 4})};
        const int station = between(0, 255);
        const QByteArray data = QByteArray::number(anyNumber(), 16).toUpper();
        // Past its first character, a reply is framed as a request is.
        QByteArray frame = fx::request(station, data + char(fx::Etx), settings).replace(0, 1, "\x02");
        const auto lastOf = [&](const QByteArray &stream) {
            fx::ReplyReader reader(settings);
            std::optional<fx::Reply> reply;
            for (const char byte : stream)
                reply = reader.take(byte);
            return reply;
        };
        const auto reply = lastOf(QByteArray::fromStdString(*rc::gen::arbitrary<std::string>()) + frame);
        RC_ASSERT(bool(reply && reply->intact && reply->station == station && reply->data == data));

        char &victim = frame[between(0, 4 + int(data.size()))];
        victim = char(victim + between(1, 255));
        const auto damaged = lastOf(frame);
        RC_ASSERT(bool(!damaged || !damaged->intact || damaged->kind != fx::Stx));
    }));
}

TEST(RoundTrip, FileRecordAnswersOnlyTheRequestForItsLength)
{
    EXPECT_TRUE(rc::check([] {
        Words words(between(1, 124));
        std::ranges::generate(words, [] { return quint16(anyNumber()); });
        const int count = int(words.size());
        const QByteArray reply =
            QByteArray(1, 20) + char(count * 2 + 2) + char(count * 2 + 1) + char(6) + pdu::wordBytes(words);
        const QByteArray request = pdu::readFile(1, 0, count);
        RC_ASSERT(bool(pdu::check(request, reply) && pdu::values(reply, count) == words));
        RC_ASSERT(!pdu::check(request, reply.left(between(0, int(reply.size()) - 1))).has_value());
        RC_ASSERT(!pdu::check(pdu::readFile(1, 0, count + oneOf(QList{-1, 1, 128, 256})), reply).has_value());
    }));
}

TEST(RoundTrip, VersionStringGivesBackItsParts)
{
    EXPECT_TRUE(rc::check([] {
        const QString model = oneOf(allModels())->name;
        const QString firmware = 'V' + QString::number(between(0, 9999) / 100.0, 'f', 2);
        const QString date = QDate(2000, 1, 1).addDays(between(0, 20'000)).toString("yyyy.MM.dd");
        const QString id = "DAME" + QString::number(anyNumber());
        const QString space = oneOf(QStringList{"", " ", QString(QChar(0)), "ÿÿ"});
        const VersionString version =
            parseVersionString(QStringList{model, firmware, date, "ID:" + id, ""}.join(space).toLatin1());
        RC_ASSERT(QStringList({version.model, version.firmware, version.date, version.id})
                      .join('|')
                      .toStdString() == QStringList({model, firmware, date, id}).join('|').toStdString());
    }));
}

TEST(RoundTrip, TargetIsReadFromItsText)
{
    EXPECT_TRUE(rc::check([] {
        const Target host{.host = ipv4Text(anyNumber()), .port = quint16(between(1, 65535))};
        const Target station{.serialPort = "/dev/" + awkwardText(), .station = between(0, 255)};
        for (const Target &target : {host, station})
            RC_ASSERT(bool(valueOf(parseTarget(target.toString())) == target));
    }));
}

TEST(RoundTrip, SubnetHoldsItsHostsAlone)
{
    EXPECT_TRUE(rc::check([] {
        const quint32 address = anyNumber();
        const int prefix = between(22, 30);
        const quint32 size = 1U << (32 - prefix);
        const auto hosts = valueOf(parseRanges({ipv4Text(address) + '/' + QString::number(prefix)}));
        RC_ASSERT(hosts.size() == size - 2);
        RC_ASSERT(hosts.front() == address / size * size + 1);
        RC_ASSERT(hosts.back() == hosts.front() + size - 3);
    }));
}

TEST(RoundTrip, PlanSurvivesASave)
{
    EXPECT_TRUE(rc::check([] {
        // No plan holds '= at the start of a cell: every reader takes that ' for the mark of text.
        const auto cell = [] { return awkwardText().remove(QRegularExpression(R"(^'(?=[=\-@]))")); };
        CommissionPlan plan;
        for (int row = between(1, 5); row > 0; --row) {
            plan.append({.name = cell() + '#' + QString::number(row),
                         .model = allModels()[between(0, 3)],
                         .network = {.ip = 0x0A000001U + row, .mask = ~0U << between(3, 24)},
                         .templateFile = cell()});
        }
        RC_ASSERT(savePlan(scratchPath("plan.csv"), plan).has_value());
        const CommissionPlan again = valueOf(loadPlan(scratchPath("plan.csv")));
        RC_ASSERT(std::ranges::equal(again, plan, {}, &PlanRow::cells, &PlanRow::cells));
    }));
}

TEST(RoundTrip, BackupKeepsWhateverAModuleHolds)
{
    EXPECT_TRUE(rc::check([] {
        const ModelSpec &model = *oneOf(allModels());
        Backup backup{
            .time = anyNumber() * 999LL, .identity = {.model = &model}, .settings = Snapshot(model)};
        Image image;
        for (const PointSpec &point : model.points) {
            if (point.kind != Kind::Setting && point.kind != Kind::Expert)
                continue;
            for (int word = 0; word < point.span().count; ++word)
                image[point.at + word] = quint16(anyNumber());
            backup.settings.update({{&point, decode(model, point, image, 0)}});
        }
        RC_ASSERT(saveBackup(scratchPath("backup.json"), backup).has_value());
        const Backup again = valueOf(loadBackup(scratchPath("backup.json")));
        RC_ASSERT(again.time == backup.time);
        for (const PointSpec &point : model.points)
            RC_ASSERT(bool(again.settings[point].value == backup.settings[point].value));
    }));
}

TEST(RoundTrip, WorkspaceSurvivesASave)
{
    EXPECT_TRUE(rc::check([] {
        WorkspaceData data{.trendSpanMs = between(100, 2'000'000'000)};
        for (int number = between(0, 4); number > 0; --number) {
            ModuleConfig module{.name = awkwardText() + '#' + QString::number(number),
                                .model = oneOf(allModels()),
                                .modelConfirmed = between(0, 1) == 1,
                                .intervalMs = between(shortestIntervalMs, longestIntervalMs),
                                .temperatureUnit = TemperatureUnit(between(0, 2))};
            Connection &connection = module.connection;
            connection.timeoutMs = between(1, longestTimeoutMs);
            if (module.model->protocol == Protocol::FxLink) {
                connection.target = {.serialPort = "COM" + QString::number(number),
                                     .station = between(0, 255)};
                connection.serial = {oneOf(SerialSettings::bauds()), oneOf(SerialSettings::framings())};
            } else {
                connection.target = {.host = ipv4Text(anyNumber()), .port = quint16(number)};
                connection.unit = between(0, 255);
            }
            const PointSpec point = oneOf(module.model->points);
            module.channels[point.stem()] = {awkwardText() + '.', {between(1, 99'999) / 7.0, awkwardText()}};
            data.traces.append({module.name, point.name, between(-1, 999), between(0, 1) == 1});
            data.alarms.append(
                {module.name, point.name, AlarmRule::Kind(between(0, 4)), between(-999, 999) / 3.0});
            data.modules << module;
        }
        RC_ASSERT(saveWorkspace(scratchPath("workspace.json"), data).has_value());
        RC_ASSERT(bool(valueOf(loadWorkspace(scratchPath("workspace.json"))) == data));
    }));
}

} // namespace
} // namespace dam::test
