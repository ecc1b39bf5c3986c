#include "ui/dialogs/scan_dialog.h"

#include "core/device/address_range.h"
#include "core/families/catalog.h"
#include "core/model/point_text.h"
#include "ui/controls/place_boxes.h"
#include "ui/dialogs/bus_change.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QFormLayout>

namespace dam::ui {

ScanDialog::ScanDialog(WorkspaceModel &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_task(workspace.engine(), this), m_kind(new QTabWidget),
      m_start(button({}, [this] { m_task.isRunning() ? m_task.stop() : start(); })),
      m_progress(new QProgressBar), m_summary(new Banner), m_table(new ScanTable(workspace))
{
    m_kind->tabBar()->setAccessibleName(tr("Kind of connection"));
    m_kind->addTab(networkForm(), tr("Ethernet"));
    m_kind->addTab(serialForm(), tr("RS-485 (%1)").arg(stationModel().name));
    m_kind->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_start->setObjectName("start");
    m_summary->setObjectName("summary");
    m_progress->setAccessibleName(tr("Progress"));
    m_add = frameDialog(this, tr("Scan for modules"),
                        column({m_kind, row({m_start, m_progress}), m_table, m_summary}), tr("Add selected"));
    m_add->setEnabled(false);
    m_add->setAutoDefault(false);
    m_start->setDefault(true);
    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        m_add->setEnabled(m_table->selectionModel()->hasSelection());
        // A refusal was about the selection before.
        if (const Message shown = m_summary->messages().value(0);
            shown.tone == Tone::Bad && !shown.time.isValid())
            m_summary->clear();
    });
    connect(&m_task, &BackgroundTask::runningChanged, this, &ScanDialog::refresh);
    refresh();
    resizeWithinScreen(this, 860, 520);
    m_range->setFocus();
}

ScanDialog::~ScanDialog()
{
    m_task.stop();
    resumeModules();
}

void ScanDialog::done(int result)
{
    m_task.stop();
    resumeModules();
    QDialog::done(result);
}

void ScanDialog::lookForStation(Module *lost)
{
    m_kind->setCurrentIndex(1);
    m_allSettings->setChecked(true);
    if (!lost)
        return;
    const Target &target = lost->config().connection.target;
    m_kind->setTabEnabled(0, false);
    m_port->setCurrentIndex(m_port->findData(target.serialPort));
    m_port->setEnabled(false);
    if (target.station > 31)
        m_stations->setText(QString("0-31,%1").arg(target.station));
    m_table->lookFor(lost);
    m_add->setText(tr("Use the selected station"));
    setWindowTitle(tr("Scan for %1").arg(lost->name()));
}

QWidget *ScanDialog::networkForm()
{
    m_range = rangeBox();
    m_tcpPort = spinBox(tr("Port"), 1, 65535, modbusPort);
    m_tcpPort->setObjectName("tcp-port");
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->addRow(tr("Range"), m_range);
    form->addRow(tr("Port"), row({m_tcpPort, Stretch()}));
    QPushButton *setUp = button(tr("Set up a new module…"), [this] {
        reject();
        emit setUpWanted();
    });
    setUp->setAutoDefault(false);
    QHBoxLayout *fresh = row(
        {(new Label(tr("A new module is at 192.168.2.80, where a scan of your own network does not find it."),
                    Tone::Muted))
             ->wrapping(),
         setUp});
    fresh->setStretch(0, 1);
    form->addRow(QString(), fresh);
    return page;
}

QWidget *ScanDialog::serialForm()
{
    m_port = portBox();
    for (const Module *module : m_workspace.modules()) {
        const QString port = module->config().connection.target.serialPort;
        if (!port.isEmpty() && m_port->findData(port) < 0)
            m_port->addItem(port, port);
    }
    m_port->setCurrentIndex(-1);
    m_stations = lineEdit(tr("Stations"), "0-31");
    m_stations->setObjectName("stations");
    m_serial = new SerialForm;
    m_allSettings = new QCheckBox(tr("Try all settings, the likeliest first"));
    m_allSettings->setObjectName("all-settings");
    auto *estimate = new Label({}, Tone::Muted);
    const auto refresh = [this, estimate] {
        const SerialSweep sweep{{.serial = m_serial->settings()},
                                parseStations(m_stations->text()).value_or(QList<int>()),
                                m_allSettings->isChecked()};
        estimate->setText(tr("Takes up to %1").arg(durationText(sweep.estimateSeconds())));
    };
    connect(m_port, &QComboBox::currentTextChanged, this, [this] {
        if (const auto inUse = m_workspace.busSettings({.serialPort = pickedOrTyped(m_port)}))
            m_serial->setSettings(*inUse);
    });
    connect(m_stations, &QLineEdit::textChanged, this, refresh);
    connect(m_serial, &SerialForm::changed, this, refresh);
    connect(m_allSettings, &QCheckBox::toggled, this, refresh);
    refresh();
    auto *page = new QWidget;
    auto *form = new QFormLayout(page);
    form->addRow(tr("Serial port"), m_port);
    form->addRow(tr("Stations"), row({m_stations, m_allSettings, estimate}));
    form->addRow(tr("Bus"), m_serial);
    return page;
}

Result<Sweep> ScanDialog::networkSweep()
{
    const QString typed = pickedOrTyped(m_range);
    const Result<std::vector<quint32>> addresses =
        parseRanges(typed.split(QRegularExpression("[,;]"), Qt::SkipEmptyParts));
    if (!addresses)
        return fail(addresses.error());
    NetworkSweep sweep{typed, *addresses};
    sweep.connection.target.port = quint16(m_tcpPort->value());
    // A module may allow only one connection, so those that we are talking to are listed without a second.
    for (const Module *module : m_workspace.modules()) {
        const Connection &connection = module->config().connection;
        const std::optional<quint32> address = parseIpv4(connection.target.host);
        if (module->status().state == State::Online && address &&
            connection.target.port == m_tcpPort->value() && std::erase(sweep.addresses, *address) > 0) {
            take({connection, *module->status().identity, true});
            ++sweep.known;
        }
    }
    return sweep;
}

Result<SerialSweep> ScanDialog::serialSweep() const
{
    if (pickedOrTyped(m_port).isEmpty())
        return fail(Cause::BadInput, tr("Pick a serial port, or type its name."));
    return parseStations(m_stations->text()).map([this](const QList<int> &stations) {
        return SerialSweep{{.target = {.serialPort = pickedOrTyped(m_port)}, .serial = m_serial->settings()},
                           stations,
                           m_allSettings->isChecked()};
    });
}

QList<Module *> ScanDialog::modulesInTheWay(const SerialSweep &sweep) const
{
    QList<Module *> modules;
    for (Module *module : m_workspace.modules()) {
        const Connection &connection = module->config().connection;
        if (!module->isSuspended() && connection.target.sharesLinkWith(sweep.connection.target) &&
            (sweep.allSettings || connection.serial != sweep.connection.serial))
            modules << module;
    }
    return modules;
}

void ScanDialog::start()
{
    m_table->clear();
    m_summary->clear();
    if (m_kind->currentIndex() == 1)
        return startSerial();
    const Result<Sweep> sweep = networkSweep();
    sweep ? run(*sweep) : m_summary->say(Tone::Bad, sweep.error().message);
}

void ScanDialog::startSerial()
{
    const Result<SerialSweep> sweep = serialSweep();
    if (!sweep)
        return m_summary->say(Tone::Bad, sweep.error().message);
    QStringList online;
    for (const Module *module : modulesInTheWay(*sweep)) {
        if (module->status().state == State::Online || module->status().state == State::Stale)
            online << module->name();
    }
    QStringList warnings;
    if (!online.isEmpty())
        warnings << tr("The scan needs exclusive use of %1, for up to %2. Meanwhile these stations are not "
                       "read, recorded or checked for alarms: %3. Their outputs stay as they are.")
                        .arg(sweep->connection.target.serialPort, durationText(sweep->estimateSeconds()),
                             online.join(", "));
    askIfAny(this, windowTitle(), warnings, {tr("Suspend them and scan"), [this, serial = *sweep] {
                                                 for (Module *module : modulesInTheWay(serial)) {
                                                     m_suspended << module;
                                                     module->setSuspended(true);
                                                 }
                                                 run(serial);
                                             }});
}

void ScanDialog::resumeModules()
{
    for (const QPointer<Module> &module : std::exchange(m_suspended, {})) {
        if (module)
            module->setSuspended(false);
    }
}

void ScanDialog::run(const Sweep &sweep)
{
    const ScanListener listener{
        callbackHere(this, [this](const Found &found) { take({found.connection, found.identity, true}); }),
        callbackHere(this,
                     [this](int done, int total, int secondsLeft) {
                         m_progress->setRange(0, total);
                         m_progress->setValue(done);
                         m_progress->setFormat(tr("%v of %m, about %1 left").arg(durationText(secondsLeft)));
                     }),
        {},
        callbackHere(this, [this](const Sighting &seen) { take(seen); }),
        callbackHere(this, [this](const QString &why) { m_summary->say(Tone::Accent, why); })};
    m_task.run(
        [sweep, listener](Engine &engine, const std::stop_token &stop) {
            const auto *serial = std::get_if<SerialSweep>(&sweep);
            return runScan(sweep, listener, serial ? engine.linkTo(serial->connection.target) : nullptr,
                           stop);
        },
        [this](const Result<QString> &summary) { finish(summary); });
}

void ScanDialog::finish(const Result<QString> &summary)
{
    resumeModules();
    m_summary->showResult(!summary                ? Tone::Bad
                          : m_table->hasModules() ? Tone::Good
                                                  : Tone::Warning,
                          summary ? *summary : summary.error().message);
}

void ScanDialog::refresh()
{
    const bool running = m_task.isRunning();
    m_start->setText(running ? tr("Stop") : tr("Scan"));
    m_kind->setEnabled(!running);
    m_progress->setRange(0, 1);
    m_progress->reset();
    m_progress->setTextVisible(running);
}

void ScanDialog::take(const Sighting &seen)
{
    m_table->take(seen);
    if (seen.identity)
        m_summary->say(Tone::Accent, tr("Still searching. You can already add the modules found."));
}

void ScanDialog::accept()
{
    const QList<Sighting> chosen = m_table->chosen();
    QStringList warnings;
    for (const Sighting &seen : chosen) {
        if (const Module *known = m_table->entryOf(seen);
            known && m_table->lost() && known != m_table->lost())
            return m_summary->say(Tone::Bad,
                                  tr("That station is in the workspace as \"%1\".").arg(known->name()));
        if (const Module *entry = m_table->entryToUpdate(seen); entry && warnings.isEmpty())
            warnings = busChangeWarnings(*entry, ScanTable::connectionAsFound(*entry, seen.connection));
    }
    const auto differsFromFirst = [&](const Sighting &each) {
        return each.connection.serial != chosen.first().connection.serial;
    };
    if (std::ranges::any_of(chosen, differsFromFirst))
        return m_summary->say(Tone::Bad,
                              tr("The selected stations have different serial settings, but all stations on "
                                 "a bus must use the same. Select stations with the same settings."));
    askIfAny(this, tr("Change the whole bus"), warnings,
             {tr("Change the bus"), [this, chosen] { adopt(chosen); }});
}

void ScanDialog::adopt(const QList<Sighting> &chosen)
{
    m_task.stop(); // so that the port is free for the modules
    QStringList problems;
    // Entries first: a new station can join the bus only once the bus has its settings.
    for (const Sighting &found : chosen) {
        Module *entry = m_table->entryToUpdate(found);
        if (!entry)
            continue;
        ModuleConfig config = entry->config();
        config.connection = ScanTable::connectionAsFound(*entry, found.connection);
        if (const Result<> updated = m_workspace.update(entry, config); !updated)
            problems << updated.error().message;
    }
    for (const Sighting &found : chosen) {
        if (m_table->lost() || m_table->entryOf(found))
            continue;
        Connection connection = found.connection;
        if (const auto inUse = m_workspace.busSettings(connection.target))
            connection.serial = inUse->withLineOf(connection.serial);
        const Result<Module *> module = m_workspace.add(
            {.connection = connection, .model = found.identity ? found.identity->model : nullptr});
        if (module)
            emit added(*module);
        else
            problems << module.error().message;
    }
    problems.isEmpty() ? QDialog::accept() : m_summary->say(Tone::Bad, problems.first());
}

} // namespace dam::ui
