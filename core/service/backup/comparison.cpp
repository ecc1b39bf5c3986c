#include "core/service/backup/comparison.h"

#include "core/device/assumptions_in_force.h"
#include "core/model/point_text.h"
#include "core/service/backup/restore.h"
#include "core/service/eeprom/eeprom_fields.h"

#include <QBitArray>
#include <QDateTime>

namespace dam {
namespace {

using Restored = BackupDifference::Restored;

constexpr int networkFile = 1;
// The manuals' power-on blocks lie within so many bytes of their file, also one whose layout is not given.
constexpr int powerOnBytes = 0x100;
constexpr int mostBytesShown = 8;

// A value in an EEPROM file, as one backup has it.
struct StoredValue {
    QString key;
    QString label;
    int offset = 0;
    int size = 0;
    QString text;
    Value value;
    const PointSpec *point = nullptr;
};

QList<StoredValue> networkValues(const QByteArray &bytes, const NetworkBlock &layout)
{
    const NetworkBlock block = networkIn(bytes, layout);
    const bool maskFirst = layout.layout == NetworkBlock::Layout::MaskFirst;
    QList<StoredValue> values;
    const auto addAddress = [&](const char *key, const QString &label, int offset, quint32 address) {
        values.append({key, label, offset, 4, ipv4Text(address), ipv4Text(address)});
    };
    const auto addPort = [&](const char *key, const QString &label, int offset, std::optional<quint16> port) {
        if (port)
            values.append({key, label, offset, 2, QString::number(*port), double(*port)});
    };
    addAddress("network.ip", QObject::tr("Stored IP address"), 0, block.ip);
    addAddress("network.mask", QObject::tr("Stored mask"), maskFirst ? 4 : 8, block.mask);
    addAddress("network.gateway", QObject::tr("Stored gateway"), maskFirst ? 8 : 4, block.gateway);
    addPort("network.modbus_port", QObject::tr("Stored Modbus port"), 18, block.modbusPort);
    addPort("network.http_port", QObject::tr("Stored web port"), 20, block.httpPort);
    return values;
}

Value storedNumberOrText(const PointSpec &point, const QString &text)
{
    if (point.kind != Kind::Expert)
        return parseValue(point, text).value_or(Value(text));
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return isNumber ? Value(number) : Value(text);
}

QList<StoredValue> pointValues(const Backup &backup, int file)
{
    QList<StoredValue> values;
    for (const EepromField &field : eepromFields(backup.identity, file, hasHighFirstFactors(backup))) {
        const PointSpec *point = backup.identity.model->find(field.name);
        if (!point)
            continue;
        const QString text = field.text(backup.eeprom[file].mid(field.offset, field.size));
        values.append({"stored." + point->name, QObject::tr("%1, stored").arg(point->called()), field.offset,
                       field.size, text, storedNumberOrText(*point, text), point});
    }
    return values;
}

class Comparer
{
public:
    Comparer(const Backup &here, const Backup &there)
        : m_here(here), m_there(there), m_model(*here.identity.model)
    {
        if (!here.identity.mac().isEmpty() && !there.identity.mac().isEmpty())
            m_result.sameModule = here.identity.mac() == there.identity.mac();
    }

    Comparison run()
    {
        if (m_model.protocol == Protocol::FxLink) {
            m_result.notCompared << QObject::tr(
                                        "Not compared: the switches of a %1 cannot be read, and it has "
                                        "no other settings.")
                                        .arg(m_model.name);
            return m_result;
        }
        m_result.notCompared += outdatedSettingsNote(m_here) + outdatedSettingsNote(m_there);
        compareRunning();
        for (int file = 0; m_model.eeprom && file < eepromFileCount; ++file)
            compareFile(file);
        std::ranges::stable_partition(m_result.differences, std::not_fn(&BackupDifference::isNote));
        return m_result;
    }

private:
    bool isSameModule() const { return m_result.sameModule.value_or(false); }

    Restored runningRestored(const PointSpec &point) const
    {
        const Sample &wanted = m_there.settings[point];
        const bool isRefused = !m_here.settings[point].raw && !m_here.settings[point].problem.isEmpty();
        if (!point.isWritable() || !isInRange(point, wanted) || isRefused)
            return Restored::No;
        return point.role == Role::WatchdogEnabled && wanted.value == Value(true) ? Restored::WithWatchdog
                                                                                  : Restored::Yes;
    }

    // A restore stores the backup's running settings, and only over words that are blank or valid.
    Restored storedRestored(const StoredValue &here, const StoredValue &there) const
    {
        if (!here.point)
            return m_there.identity.storedNetwork ? Restored::WithAddress : Restored::No;
        const bool storable = here.text == QObject::tr("blank") || parseValue(*here.point, here.text);
        return storable && there.value == m_there.settings[*here.point].value ? runningRestored(*here.point)
                                                                              : Restored::No;
    }

    void compareRunning()
    {
        Points unread;
        for (const PointSpec &point : m_model.points) {
            if (point.kind != Kind::Setting && point.kind != Kind::Expert)
                continue;
            const Value &here = m_here.settings[point].value;
            const Value &there = m_there.settings[point].value;
            const auto text = [&](const Value &value) {
                return value == Value() ? QObject::tr("unknown") : valueText(point, value);
            };
            if (here != there)
                m_result.differences.append({point.name, point.called(), &point, here, there, text(here),
                                             text(there), runningRestored(point),
                                             point.kind == Kind::Expert && !isSameModule()});
            else if (here == Value())
                unread.push_back(&point);
        }
        if (!unread.empty())
            m_result.notCompared
                << QObject::tr("Not compared, as neither side has a valid value: %1.").arg(pointList(unread));
        const std::optional<quint16> ours = m_here.writeProtection;
        const std::optional<quint16> theirs = m_there.writeProtection;
        if (m_model.factors && ours && theirs && ours != theirs)
            m_result.differences.append(
                {"write_protection",
                 QObject::tr("Write protection (%1)").arg(addressText(m_model.factors->protection)), nullptr,
                 double(*ours), double(*theirs), QString::number(*ours), QString::number(*theirs),
                 Restored::No, true});
    }

    // The bytes of a file that the module itself uses, and their name. The rest can give only notes.
    struct Part {
        int offset = 0;
        int size = 0;
        QString name;
    };

    Part partOf(int file) const
    {
        if (file == networkFile)
            return {0, NetworkBlock::size, QObject::tr("the stored network settings")};
        if (file == 0 && m_model.factors)
            return {eepromByte(Factors::stored.first), 2 * Factors::stored.count,
                    QObject::tr("the stored calibration factors")};
        if (std::ranges::count(m_model.storedBlocks(), file,
                               [](const StoredBlock &b) { return eepromFile(b.at); }) > 0)
            return {0, powerOnBytes, QObject::tr("the power-on settings")};
        return {};
    }

    QList<StoredValue> valuesOf(const Backup &backup, const Backup &other, int file) const
    {
        if (file != networkFile)
            return pointValues(backup, file);
        // One module has one layout, though a changed port or mask may hide it on one side.
        std::optional<NetworkBlock> layout = backup.identity.storedNetwork;
        if (isSameModule() && other.identity.storedNetwork && (!layout || !layout->modbusPort))
            layout = other.identity.storedNetwork;
        return layout ? networkValues(backup.eeprom[file], *layout) : QList<StoredValue>();
    }

    void compareFile(int file)
    {
        const Part part = partOf(file);
        const auto lacks = [file](const Backup &backup) {
            return backup.eeprom.value(file).size() != eepromFileSize ||
                   !backup.identity.eeprom.bytesSwapped.has_value();
        };
        if (lacks(m_here) || lacks(m_there)) {
            if (part.size > 0)
                m_result.notCompared << QObject::tr("Not compared, as EEPROM file %1 could not be read: %2.")
                                            .arg(file)
                                            .arg(part.name);
            return;
        }
        const QList<StoredValue> ours = valuesOf(m_here, m_there, file);
        const QList<StoredValue> theirs = valuesOf(m_there, m_here, file);
        QBitArray explained(eepromFileSize);
        for (const StoredValue &here : ours) {
            const auto there = std::ranges::find(theirs, here.key, &StoredValue::key);
            if (there == theirs.end() || there->text == here.text)
                continue;
            explained.fill(true, here.offset, here.offset + here.size);
            // A setting that lives in EEPROM alone is listed already.
            if (here.point && here.point->at.area == Area::Eeprom &&
                m_here.settings[*here.point].value != m_there.settings[*here.point].value)
                continue;
            m_result.differences.append({here.key, here.label, nullptr, here.value, there->value, here.text,
                                         there->text, storedRestored(here, *there), !isSameModule()});
        }
        if (isSameModule()) {
            compareBytes(file, part.offset, part.offset + part.size, explained, false);
            explained.fill(true, part.offset, part.offset + part.size);
            compareBytes(file, 0, eepromFileSize, explained, true);
        } else if (part.size > 0 && (ours.isEmpty() || theirs.isEmpty())) {
            m_result.notCompared
                << QObject::tr("Not compared, as their layout is not recognised: %1.").arg(part.name);
        }
    }

    // One row, from the first to the last byte that differs and belongs to no value listed.
    void compareBytes(int file, int from, int end, const QBitArray &explained, bool isNote)
    {
        QList<int> offsets;
        for (int offset = from; offset < end; ++offset) {
            if (!explained[offset] && m_here.eeprom[file][offset] != m_there.eeprom[file][offset])
                offsets << offset;
        }
        if (offsets.isEmpty())
            return;
        const int first = offsets.first();
        const int size = offsets.last() - first + 1;
        const auto text = [&](const Backup &backup) -> QString {
            const QByteArray shown = backup.eeprom[file].mid(first, std::min(size, mostBytesShown));
            return QString::fromLatin1(shown.toHex(' ').toUpper()) + (size > mostBytesShown ? " ..." : "");
        };
        m_result.differences.append(
            {QString("eeprom.%1.%2").arg(file).arg(hexText(first)),
             QObject::tr("EEPROM file %1, from byte %2").arg(file).arg(hexText(first)), nullptr, text(m_here),
             text(m_there), text(m_here), text(m_there), Restored::No, isNote});
    }

    const Backup &m_here;
    const Backup &m_there;
    const ModelSpec &m_model;
    Comparison m_result;
};

} // namespace

QString BackupDifference::restoredText() const
{
    const QString texts[] = {QObject::tr("puts it back"), QObject::tr("only with its address"),
                             QObject::tr("only if asked to enable it"), QObject::tr("does not put it back")};
    return texts[int(restored)];
}

QString Comparison::verdict() const
{
    if (differs())
        return QObject::tr("Differences: %1.")
            .arg(std::ranges::count(differences, false, &BackupDifference::isNote));
    return notCompared.isEmpty() ? QObject::tr("No setting differs.")
                                 : QObject::tr("No difference was found, but not everything was compared.");
}

QString Comparison::moduleNote() const
{
    if (sameModule.value_or(false) || (!sameModule && differences.isEmpty()))
        return {};
    return (sameModule ? QObject::tr("The other side is another module: the MACs differ.")
                       : QObject::tr("A MAC is missing, so the other side may be another module.")) +
           ' ' +
           QObject::tr("Stored network settings, power-on settings and calibration factors are listed only "
                       "as notes.");
}

Result<Comparison> compareBackups(const Backup &here, const Backup &there)
{
    if (const auto comparable = compareSettings(here.settings, there.settings); !comparable)
        return fail(comparable.error());
    // Both sides are read in one way, so that a difference is one of the modules.
    Backup alike = there;
    alike.settings = settingsAsRead(there.settings, there.identity, here.identity);
    alike.identity.model = here.identity.model;
    if (!here.identity.mac().isEmpty() && here.identity.mac() == there.identity.mac())
        takeFactorOrder(&alike, hasHighFirstFactors(here));
    return Comparer(here, alike).run();
}

Task<Result<Backup>> readForComparison(Device device)
{
    const Expectation same{&device.model(), true, device.identity};
    Result<Device> again = device;
    for (int tried = 0; tried < 2; ++tried) {
        const Result<Backup> whole = co_await takeBackup(*again);
        if (whole || whole.error().cause == Cause::Closed)
            co_return whole;
        again = co_await identify(device.target, device.endpoint, same);
        if (!again)
            co_return fail(again.error());
    }
    const Points points = device.model().select(
        [](const PointSpec &point) { return point.kind == Kind::Setting || point.kind == Kind::Expert; });
    const Result<Snapshot> settings = co_await readSettings(*again, points);
    if (!settings)
        co_return fail(settings.error());
    const Backup partial{.time = QDateTime::currentMSecsSinceEpoch(),
                         .target = device.target.toString(),
                         .identity = again->identity,
                         .assumptions = assumptionsInForce(again->identity, *settings),
                         .settings = *settings};
    co_return partial;
}

} // namespace dam
