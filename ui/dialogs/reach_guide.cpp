#include "ui/dialogs/reach_guide.h"

#include "core/base/platform/privilege.h"
#include "core/base/text.h"
#include "core/device/address_range.h"
#include "core/families/catalog.h"
#include "core/service/eeprom/eeprom.h"
#include "ui/controls/place_boxes.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/dialogs/set_up_dialog.h"
#include "ui/dialogs/station_guide.h"
#include "ui/state/settings.h"
#include "ui/widgets/init_drawing.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"

#include <QTabBar>

namespace dam::ui {
namespace {

QWidget *stepPage(std::initializer_list<Part> parts)
{
    auto *page = new QWidget;
    page->setLayout(column(parts));
    page->layout()->setContentsMargins(12, 12, 12, 12);
    page->layout()->setSpacing(10);
    return page;
}

Label *instruction(const QString &text)
{
    return (new Label(text))->wrapping();
}

} // namespace

ReachGuide::ReachGuide(WorkspaceModel &workspace, Module *module, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_module(module),
      m_config(module ? module->config() : ModuleConfig()), m_task(workspace.engine(), this),
      m_adapter(new AdapterBox(workspace)), m_steps(new QTabWidget),
      m_address(lineEdit(tr("Last known address"), module ? m_config.connection.target.toString() : QString(),
                         "10.0.0.5")),
      m_mac(lineEdit(tr("MAC"), m_config.mac, "02:11:22:33:44:55")),
      m_factory(lineEdit(tr("Factory address"), factoryAddress())), m_progress(new QProgressBar),
      m_result(new Banner(Banner::Stays, 4))
{
    m_address->setObjectName("guide-address");
    m_mac->setObjectName("guide-mac");
    m_factory->setObjectName("guide-factory");
    m_progress->setAccessibleName(tr("Progress"));
    m_result->setObjectName("guide-result");
    m_steps->tabBar()->setAccessibleName(tr("Steps"));
    m_steps->addTab(addressStep(), tr("1  Last address"));
    m_steps->addTab(searchStep(), tr("2  Find it by MAC"));
    m_steps->addTab(listenStep(), tr("3  Listen for it"));
    m_steps->addTab(resetStep(), tr("4  Reset it"));
    QPushButton *next =
        button(tr("Next step"), [this] { m_steps->setCurrentIndex(m_steps->currentIndex() + 1); });
    QList<QPushButton *> buttons{next};
    if (!module)
        buttons.prepend(
            button(tr("It is a %1 (RS-485)…").arg(stationModel().name), [this] { openStationGuide(); }));
    frameTask(this, module ? tr("I can't reach %1").arg(module->name()) : tr("I can't reach my module"),
              column({m_adapter, m_steps, m_result}), buttons);
    connect(m_steps, &QTabWidget::currentChanged, this, [this, next](int step) {
        next->setEnabled(step + 1 < m_steps->count());
        enterStep();
    });
    for (const QLineEdit *field : {m_address, m_factory})
        connect(field, &QLineEdit::textChanged, this, &ReachGuide::aimAdapter);
    aimAdapter();
    resizeWithinScreen(this, 780, 540);
    // The module may allow only one connection. One that we feed keeps ours, to be fed as soon as it is back.
    if (module && module->status().state != State::Online && !module->status().feeding)
        module->setSuspended(true);
}

ReachGuide::~ReachGuide()
{
    m_task.stop();
    if (m_module)
        m_module->setSuspended(false);
}

void ReachGuide::openStationGuide()
{
    auto *guide = new StationGuide(m_workspace, nullptr, this);
    connect(guide, &StationGuide::added, this, &ReachGuide::reached);
    connect(guide, &QDialog::finished, this, &QDialog::reject);
    guide->open();
}

Connection ReachGuide::connectionTo(const Target &target) const
{
    return {target, m_config.connection.unit, m_config.connection.timeoutMs, {}, m_config.connection.assume};
}

QPushButton *ReachGuide::tryButton(const QString &text, const char *name, const std::function<void()> &start)
{
    QPushButton *pushed = button(text, [this, start] { m_task.isRunning() ? m_task.stop() : start(); });
    pushed->setObjectName(name);
    connect(&m_task, &BackgroundTask::runningChanged, pushed,
            [=, this] { pushed->setText(m_task.isRunning() ? tr("Stop") : text); });
    return pushed;
}

QWidget *ReachGuide::addressStep()
{
    return stepPage(
        {instruction(tr("Check that the module has power (10 to 30 V between +Vs and GND) and a link light, "
                        "and that it is connected to the adapter above. Then try its last known address.")),
         row({m_address, tryButton(tr("Try it"), "guide-try", [this] { tryAddress(); })}), Stretch()});
}

QWidget *ReachGuide::searchStep()
{
    QComboBox *range = rangeBox();
    return stepPage(
        {instruction(tr("The module may have been given another address. Its MAC stays the same, so you can "
                        "search for it in a range that you choose.")),
         row({new Label(tr("MAC")), m_mac}),
         row({new Label(tr("Range")), range,
              tryButton(tr("Search"), "guide-search", [this, range] { search(pickedOrTyped(range)); })}),
         m_progress, Stretch()});
}

QWidget *ReachGuide::listenStep()
{
    QString text = tr("Many devices announce their address when they start, in any subnet. It is a guess "
                      "that these modules do so. Press Listen, then power-cycle the module; its outputs turn "
                      "off meanwhile. Listening needs administrator rights.");
    if (!canHearAllArp())
        text +=
            ' ' + tr("On this system, a module is detected only if it asks for an address of this computer.");
    return stepPage({instruction(text),
                     row({tryButton(tr("Listen"), "guide-listen", [this] { listen(); }), Stretch()}),
                     Stretch()});
}

QWidget *ReachGuide::resetStep()
{
    Label *steps =
        instruction(tr("This restores the factory address. Outputs turn off while the power is off.\n\n1. "
                       "Power the module off.\n2. Join INIT* to GND with a wire.\n3. Power it on for 3 "
                       "seconds, then off.\n4. Remove the wire, and power it on."));
    QHBoxLayout *picture = row({new InitDrawing, steps});
    picture->setSpacing(20);
    picture->setStretch(1, 1);
    return stepPage({picture,
                     row({new Label(tr("Factory address")), m_factory,
                          tryButton(tr("Wait for it"), "guide-wait", [this] { awaitReset(); })}),
                     Stretch()});
}

void ReachGuide::enterStep()
{
    m_task.abandon();
    m_adapter->stopAsking();
    m_progress->reset();
    m_result->clear();
    aimAdapter();
    if (m_steps->currentIndex() == Reset && !m_runningAt.isEmpty())
        m_result->say(Tone::Warning,
                      tr("The module was seen running at %1. It needs no reset, which would stop "
                         "whatever it controls.")
                          .arg(m_runningAt));
}

void ReachGuide::aimAdapter()
{
    const bool atFactory = m_steps->currentIndex() == Reset || m_address->text().trimmed().isEmpty();
    m_adapter->setNeeds({atFactory ? factoryPlace(m_factory->text())
                                   : placeOf(parseTarget(m_address->text()).value_or(Target()))});
}

Result<QString> ReachGuide::typedMac() const
{
    if (m_mac->text().trimmed().isEmpty())
        return QString();
    const Result<QByteArray> mac = parseHex(m_mac->text().replace('-', ':'));
    if (!mac || mac->size() != 6)
        return fail(Cause::BadInput, tr("A MAC is six pairs of hex digits."));
    return macText(*mac);
}

Tell ReachGuide::telling(const QString &lead)
{
    m_result->say(Tone::Accent, lead);
    return callbackHere(this, [this, lead, step = m_steps->currentIndex()](const QString &why) {
        if (m_task.isRunning() && step == m_steps->currentIndex())
            m_result->say(Tone::Accent, (lead + '\n' + why).trimmed());
    });
}

void ReachGuide::tryAddress()
{
    const Result<Target> target = parseTarget(m_address->text());
    if (!target)
        return m_result->say(Tone::Bad, target.error().message);
    const Tell tell = telling(tr("Looking at %1…").arg(target->toString()));
    m_task.runReadOnly(std::bind_front(findAt, connectionTo(*target), tell),
                       std::bind_front(&ReachGuide::offer, this));
}

void ReachGuide::search(const QString &ranges)
{
    const Result<QString> mac = typedMac();
    if (!mac || mac->isEmpty())
        return m_result->say(Tone::Bad, tr("A MAC is six pairs of hex digits. If you do not know it, use "
                                           "Scan, which lists every module."));
    const Result<std::vector<quint32>> addresses = parseRanges(ranges.split(',', Qt::SkipEmptyParts));
    if (!addresses)
        return m_result->say(Tone::Bad, addresses.error().message);
    const NetworkSweep sweep{ranges, *addresses,
                             connectionTo(parseTarget(m_address->text()).value_or(Target()))};
    ScanListener listener{
        .waiting = telling(tr("Searching %1 on port %2…").arg(ranges).arg(sweep.connection.target.port))};
    listener.progress = callbackHere(this, [this](int done, int total, int secondsLeft) {
        m_progress->setRange(0, total);
        m_progress->setValue(done);
        m_progress->setFormat(tr("%v of %m, about %1 left").arg(durationText(secondsLeft)));
    });
    m_task.runReadOnly(std::bind_front(findByMac, sweep, *mac, listener),
                       std::bind_front(&ReachGuide::offer, this));
}

void ReachGuide::listen()
{
    const Result<QString> mac = typedMac();
    if (!mac)
        return m_result->say(Tone::Bad, mac.error().message);
    m_heard.clear();
    m_adapter->setNeeds({});
    m_adapter->getRights([this, mac = *mac] {
        const auto heard = callbackHere(this, [this](const ArpSender &sender) {
            if (m_task.isRunning() && m_steps->currentIndex() == Listen)
                offerHeard(sender);
        });
        m_result->say(Tone::Accent, tr("Listening. Power-cycle the module now. If nothing is received, the "
                                       "module may not announce its address."));
        m_task.runReadOnly(std::bind_front(listenForModule, m_adapter->adapter(), mac, heard),
                           [this](const Result<ArpSender> &sender) {
                               if (sender)
                                   offerHeard(*sender);
                               else if (m_heard.isEmpty())
                                   offer(fail(sender.error()));
                           });
    });
}

void ReachGuide::offerHeard(const ArpSender &sender)
{
    const QString address = ipv4Text(sender.ip);
    const QString line = tr("Detected the MAC %1 at %2.").arg(sender.mac, address);
    m_heard.removeAll(line);
    m_heard.prepend(line);
    m_result->showResult(Tone::Good, m_heard.mid(0, 12).join('\n'));
    m_result->offer(tr("Try %1").arg(address), [this, address] {
        m_steps->setCurrentIndex(LastAddress);
        m_address->setText(
            Target{address, parseTarget(m_address->text()).value_or(Target()).port}.toString());
        m_adapter->lacksAddress() ? m_adapter->getRights([this] { tryAddress(); }) : tryAddress();
    });
}

void ReachGuide::awaitReset()
{
    const Result<Target> target = parseTarget(m_factory->text());
    if (!target)
        return m_result->say(Tone::Bad, target.error().message);
    setFactoryAddress(m_factory->text().trimmed());
    const Tell tell = telling(tr("Looking at %1…").arg(target->toString()));
    m_task.runReadOnly(std::bind_front(waitAt, connectionTo(*target), tell),
                       std::bind_front(&ReachGuide::offer, this));
}

void ReachGuide::offer(const Result<Sighting> &seen)
{
    m_progress->reset();
    if (!seen)
        return m_result->showResult(Tone::Warning,
                                    seen.error().cause == Cause::Closed ? QString() : seen.error().message);
    const Target &target = seen->connection.target;
    const QString found = seen->identity
                              ? tr("Found %1 at %2.").arg(seen->identity->describe(), target.toString())
                              : tr("The MAC %1 is at %2, and %3.")
                                    .arg(seen->presence.macs.join(", "), target.host, seen->conduct());
    if (const Result<QStringList> alone = checkAlone(seen->presence); !alone)
        return m_result->showResult(Tone::Warning, alone.error().message);
    if (!m_config.mac.isEmpty() && seen->mac() != m_config.mac)
        return m_result->showResult(
            Tone::Warning,
            found + ' ' + tr("That is not %1, whose MAC is %2.").arg(m_config.name, m_config.mac));
    const bool hasMoved = !m_module || target != m_config.connection.target;
    const bool wasReset = seen->identity && target == parseTarget(m_factory->text()) && hasMoved;
    if (!wasReset)
        m_runningAt = target.host;
    m_result->showResult(seen->identity ? Tone::Good : Tone::Warning,
                         seen->identity
                             ? found
                             : found + ' ' +
                                   tr("It has power and a link, so do not reset it. A PLC or another "
                                      "program most likely holds its only connection."));
    if (wasReset)
        m_result->offer(m_module ? tr("Change back to %1…").arg(m_config.connection.target.host)
                                 : tr("Give it an address…"),
                        [this] { setUp(); });
    else if (seen->identity || hasMoved)
        m_result->offer(m_module ? tr("Use this address") : tr("Add it"), [this, seen] { use(*seen); });
}

void ReachGuide::use(const Sighting &seen)
{
    Module *entry = m_module ? m_module.data() : m_workspace.moduleWith(seen.mac());
    ModuleConfig config = entry ? entry->config() : m_config;
    config.connection.target = seen.connection.target;
    config.disconnected = false;
    if (seen.identity)
        config.model = seen.identity->model;
    const Result<Module *> module =
        entry ? m_workspace.update(entry, config).map([entry] { return entry; }) : m_workspace.add(config);
    if (!module)
        return m_result->say(Tone::Bad, module.error().message);
    if (m_adapter->reachesOnlyForNow(placeOf(config.connection.target).ip))
        (*module)->record(
            Event::warning(tr("%1 was reached only through a temporary address. To stay online, this "
                              "computer needs an address of its own in that subnet.")
                               .arg(config.connection.target.host)));
    emit reached(*module);
    accept();
}

// This guide stays beneath it, and with it the temporary address.
void ReachGuide::setUp()
{
    setFactoryAddress(m_factory->text().trimmed());
    auto *dialog = new SetUpDialog(m_workspace, m_module, this);
    connect(dialog, &SetUpDialog::arrived, this, [this](Module *module) {
        module->setSuspended(false);
        emit reached(module);
    });
    connect(dialog, &QDialog::finished, this, &QDialog::reject);
    dialog->open();
    dialog->find();
}

} // namespace dam::ui
