#include "core/base/platform/platform.h"
#include "core/recording/recording.h"
#include "tests/storm/victims.h"
#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "tests/support/system.h"
#include "ui/state/workspace_model.h"

#include <iostream>

// The window's own state, I/O thread and recorder, against modules on which all goes wrong.
namespace dam::test {
namespace {

int setting(const char *name, int fallback)
{
    return qEnvironmentVariableIsSet(name) ? qEnvironmentVariableIntValue(name) : fallback;
}

// Watches one module, and writes to it after every other good poll.
class Operator : public QObject
{
public:
    Operator(ui::WorkspaceModel &workspace, Victim &victim, int timeoutMs) : m_victim(victim)
    {
        module = valueOf(workspace.add({.connection = connectionTo(victim.target, timeoutMs),
                                        .model = &modelNamed(victim.model),
                                        .intervalMs = 10}));
        connect(module, &ui::Module::polled, this, &Operator::take);
        connect(&workspace, &ui::WorkspaceModel::recorded, this, [this](const LoggedEvent &entry) {
            m_lateFeeds += entry.module == module->name() && entry.event.text.startsWith("A feed was late");
        });
    }

    void write()
    {
        if (!module->isLive() || m_pollsSinceWrite < 2 || std::exchange(writing, true))
            return;
        module->write({assignmentsOf(*module->model(), m_victim.nthWrite(m_sent))},
                      [this](const WriteResults &results) { judge(results.at(0)); });
    }

    void checkWrites() const
    {
        EXPECT_LE(m_victim.writesSeen, m_sent) << "A write that was reported as not sent has arrived";
        EXPECT_GE(m_victim.writesSeen, outcomes.value(Outcome::Verified));
        EXPECT_GE(m_lateFeeds, m_victim.feedGaps.late) << "A feed was late, and nothing said so";
        EXPECT_EQ(module->status().feeding, m_victim.feedGaps.feeds > 0);
    }

    void checkRecording(const Recording &recording) const
    {
        const auto recorded =
            std::ranges::find(recording.modules(), module->name(),
                              [](const RecordedModule &each) { return each.latest().name; });
        ASSERT_NE(recorded, recording.modules().end());
        QSqlQuery sums =
            recording.parts().file(0)->run(QString(R"(SELECT count("%1"), total("%1") FROM %2)")
                                               .arg(m_victim.witnesses[0].firstPoint(), recorded->table()));
        ASSERT_TRUE(recording.parts().file(0)->next(sums));
        EXPECT_EQ(sums.value(0).toInt(), goodPolls) << qPrintable(m_victim.model);
        EXPECT_NEAR(sums.value(1).toDouble(), m_sum, 0.001) << qPrintable(m_victim.model);
    }

    ui::Module *module;
    QMap<Outcome, int> outcomes;
    int goodPolls = 0; // while recording
    int losses = 0;    // of the volatile setting
    bool writing = false;

private:
    void take(const Batch &batch)
    {
        m_pollsSinceWrite += module->isLive();
        checkLoss(batch);
        for (Witness &witness : m_victim.witnesses) {
            if (!witness.checkShown(batch.readings) || &witness != m_victim.witnesses.data() ||
                !module->workspace().recording().isRunning())
                continue;
            ++goodPolls;
            m_sum += module->values().number(witness.firstPoint()).value_or(-1);
        }
    }

    // No poll may show the setting off again, unless it is on offer as lost.
    void checkLoss(const Batch &batch)
    {
        const auto reading = std::ranges::find(batch.readings, m_victim.volatileSetting,
                                               [](const Reading &each) { return each.point->name; });
        if (reading == batch.readings.end() || !reading->sample.hasValue())
            return;
        const bool on = reading->sample.value == Value(true);
        if (std::exchange(m_wasOn, on) && !on) {
            EXPECT_EQ(std::ranges::count(module->status().lostSettings, reading->point, &Assignment::point),
                      1);
            ++losses;
        }
        if (!on)
            m_victim.putBack();
    }

    void judge(const WriteResult &result)
    {
        writing = false;
        m_pollsSinceWrite = 0;
        ++outcomes[result.outcome];
        m_sent += result.outcome != Outcome::NotSent;
        EXPECT_FALSE(result.outcome == Outcome::Refused && m_victim.holdsLastWrite)
            << qPrintable(result.point->name) << " has acted, and is called refused";
        for (const Witness &witness : m_victim.witnesses)
            witness.checkReadBack(*result.point, result.after);
    }

    Victim &m_victim;
    int m_pollsSinceWrite = 0;
    int m_sent = 0;
    int m_lateFeeds = 0;
    bool m_wasOn = false;
    double m_sum = 0;
};

class Storm : public testing::Test
{
protected:
    void SetUp() override
    {
        std::cout << "DAM_STORM_SEED=" << seed << " DAM_STORM_REQUESTS=" << requests << '\n';
        for (int serial = 0; serial < 16; ++serial)
            victims.push_back(ethernetVictim(sim::EthernetModule::models()[serial % 4], serial + 1,
                                             seed * 100 + serial, tally));
        for (unsigned bus = 0; bus < 4; ++bus)
            std::ranges::move(serialVictims(seed * 100 + 50 + 2 * bus, tally), std::back_inserter(victims));
        // One at a time: a module whose version string came too late could not be told from its twin.
        for (const auto &victim : victims) {
            // The first waits for a reply longer than its watchdog does for a feed.
            const int timeoutMs = operators.empty() ? stormWatchdogMs + 500 : stormTimeoutMs;
            ui::Module *module =
                operators.emplace_back(std::make_unique<Operator>(workspace, *victim, timeoutMs))->module;
            ASSERT_TRUE(waitUntil([&] {
                if (module->status().identity && module->status().identity->incomplete)
                    module->restart();
                return module->isLive();
            }));
        }
        workspace.setLocked(false);
    }

    [[nodiscard]] bool allBecome(const std::function<bool(const Operator &)> &wanted) const
    {
        // Each in turn, as on a loaded machine they may never be so at one instant.
        return std::ranges::all_of(
            operators, [&](const auto &each) { return waitUntil([&] { return wanted(*each); }, 60'000); });
    }

    // While all are off no good poll is on its way, so the recording and we see the same ones.
    void whileAllAreOff(const std::function<void()> &act)
    {
        for (const auto &victim : victims) {
            victim->setPowered(false);
            victim->feedGaps.noteOutage();
        }
        ASSERT_TRUE(
            allBecome([](const Operator &each) { return each.module->status().state == State::Offline; }));
        act();
        for (const auto &victim : victims)
            victim->setPowered(true);
    }

    [[nodiscard]] FeedGaps allFeedGaps() const
    {
        FeedGaps all;
        for (const auto &victim : victims) {
            all.feeds += victim->feedGaps.feeds;
            all.judged += victim->feedGaps.judged;
            all.late += victim->feedGaps.late;
            all.longestMs = std::max(all.longestMs, victim->feedGaps.longestMs);
        }
        return all;
    }

    // Feeds go by the clock, so a quick machine needs more requests to give gaps to judge.
    [[nodiscard]] bool hasRaged(qint64 count) const
    {
        return tally.requests >= count && tally.troubles.size() > size_t(Trouble::Stranger) &&
               (count < requests || allFeedGaps().judged >= 10);
    }

    // Polls that wait for a commit come and go, so the heap is taken at its lowest, near the end.
    void rageUntil(qint64 count, qint64 *heap)
    {
        *heap = std::numeric_limits<qint64>::max();
        QTimer writes;
        for (const auto &each : operators)
            QObject::connect(&writes, &QTimer::timeout, each.get(), &Operator::write);
        writes.start(7);
        // The disk stalls too, for longer than a watchdog waits.
        postTo(diskThread(), [] { QThread::msleep(stormWatchdogMs + 500); });
        tally.storming = true;
        while (!HasFailure() && !hasRaged(count)) {
            ASSERT_LT(tally.requests, count + 200'000) << "Too few gaps between feeds could be judged";
            const qint64 before = tally.requests;
            ASSERT_TRUE(waitUntil([&] { return tally.requests > before; }, 60'000)) << "It hangs";
            if (tally.requests > count - 2000 && tally.requests / 50 != before / 50)
                *heap = std::min(*heap, heapBytes());
        }
        *heap = std::min(*heap, heapBytes());
        tally.storming = false;
    }

    void printTally(qint64 growth) const
    {
        QMap<Outcome, int> outcomes;
        int goodPolls = 0;
        int losses = 0;
        const FeedGaps all = allFeedGaps();
        for (const auto &each : operators) {
            losses += each->losses;
            goodPolls += each->goodPolls;
            for (const auto &[outcome, count] : each->outcomes.asKeyValueRange())
                outcomes[outcome] += count;
        }
        const QStringList names{"untroubled", "late",       "split",  "doubled", "truncated", "garbled",
                                "lost",       "exceptions", "stalls", "reboots", "unplugs",   "strangers"};
        std::cout << tally.requests << " requests:";
        for (const auto &[trouble, count] : tally.troubles)
            std::cout << ' ' << count << ' ' << qPrintable(names[int(trouble)]);
        std::cout << "\nWrites:";
        for (const auto &[outcome, count] : outcomes.asKeyValueRange())
            std::cout << ' ' << count << ' ' << qPrintable(outcomeKey(outcome));
        std::cout << "\nFeeds: " << all.feeds << ", " << all.late << " late. The longest of " << all.judged
                  << " gaps with no excuse: " << all.longestMs << " ms. Losses of a setting: " << losses
                  << '.';
        std::cout << "\nGood polls: " << goodPolls << ". The heap grew by " << growth / 1024
                  << " kB in the second half.\n";
    }

    const unsigned seed = setting("DAM_STORM_SEED", 1);
    const int requests = setting("DAM_STORM_REQUESTS", 10'000);
    Tally tally;
    std::vector<std::unique_ptr<Victim>> victims;
    ui::WorkspaceModel workspace;
    std::vector<std::unique_ptr<Operator>> operators;
};

TEST_F(Storm, ShowsOnlyWhatWasHeldAndWritesNothingTwice)
{
    for (const auto &each : operators) {
        ui::Module *fed = each->module;
        const auto asking = std::make_shared<bool>(); // the answer may come after the status shows it
        ASSERT_TRUE(waitUntil([&] {
            if (fed->model()->name != "DAM-E3025")
                return true;
            if (!std::exchange(*asking, true))
                fed->setFeeding(true, [asking](bool worked) { *asking = worked; });
            return fed->status().feeding;
        }));
    }
    const QString path = scratchPath("storm.damrec");
    whileAllAreOff([&] { workspace.recording().start({path}); });

    qint64 heapHalfway = 0;
    qint64 heapAtTheEnd = 0;
    rageUntil(requests / 2, &heapHalfway);
    rageUntil(requests, &heapAtTheEnd);
    const qint64 growth = heapAtTheEnd - heapHalfway;
    ASSERT_FALSE(HasFailure());

    // With the calm, every write ends, and every module comes back by itself and takes writes again.
    ASSERT_TRUE(allBecome([](const Operator &each) { return !each.writing; }));
    for (const auto &each : operators) {
        const int verified = each->outcomes.value(Outcome::Verified);
        ASSERT_TRUE(waitUntil(
            [&] {
                const bool done = each->outcomes.value(Outcome::Verified) > verified;
                if (!done)
                    each->write();
                return done;
            },
            60'000))
            << qPrintable(each->module->name());
    }
    ASSERT_TRUE(workspace.recording().isRunning());
    whileAllAreOff([&] {
        workspace.recording().stop();
        // It counts as running until the file is closed, and we would count the polls until then.
        EXPECT_TRUE(waitUntil([&] { return !workspace.recording().isRunning(); }));
    });
    printTally(growth);

    const auto recording = Recording::open(path);
    ASSERT_TRUE(recording) << messageOf(recording);
    for (const auto &each : operators) {
        each->checkWrites();
        each->checkRecording(**recording);
    }
    // In a short storm, SQLite's cache and the panels' histories are still filling.
    EXPECT_LT(growth, 8 << 20);
}

} // namespace
} // namespace dam::test

int main(int argc, char **argv)
{
    dam::setUpProgram();
    testing::InitGoogleTest(&argc, argv);
    dam::test::FreshHome::install();
    qputenv("QT_NO_GLIB", "1");      // ThreadSanitizer cannot see GLib's locks
    qputenv("PATH", "/nonexistent"); // nor survive the vfork that starts the recorder's sleep inhibitor
    const QCoreApplication application(argc, argv);
    const int failed = RUN_ALL_TESTS();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return failed;
}
