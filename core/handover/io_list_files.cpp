#include "core/handover/io_list_files.h"

#include "core/base/files.h"
#include "core/model/point_text.h"
#include "core/report/pdf_document.h"

namespace dam {
namespace {

using IoCells = QList<std::pair<QString, QJsonValue>>;

template <typename T>
QJsonValue orNull(const std::optional<T> &number)
{
    return number ? QJsonValue(double(*number)) : QJsonValue();
}

// Without the noise of binary fractions.
double tidied(double number)
{
    return QString::number(number, 'g', 13).toDouble();
}

IoCells ioCells(const IoModule &module, const IoPoint &io)
{
    const PointSpec &point = *io.point;
    const Connection &connection = module.config.connection;
    const auto rewrite = std::ranges::find_if(
        module.rewrites, [&](const Rewrite &each) { return std::ranges::count(each.points, &point) > 0; });
    const bool isRewritten = rewrite != module.rewrites.end();
    const auto unlessZero = [](int number) { return number == 0 ? QJsonValue() : QJsonValue(number); };
    return {{"module", module.config.name},
            {"group", module.config.group},
            {"target", connection.target.toString()},
            {"unit_id", connection.target.isSerial() ? connection.target.station : connection.unit},
            {"model", module.config.model->name},
            {"point", point.name},
            {"label", module.config.tagOf(point)},
            {"description", point.label},
            {"kind", kindKey(point.kind)},
            {"function", unlessZero(io.function)},
            {"start", orNull(io.start())},
            {"count", io.count},
            {"address", point.where()},
            {"type", io.type},
            {"word_order", io.wordOrder},
            {"bit", orNull(io.bit())},
            {"mask", io.bit() ? QJsonValue(point.mask) : QJsonValue()},
            {"gain", io.gain ? QJsonValue(tidied(*io.gain)) : QJsonValue()},
            {"offset", io.gain ? QJsonValue(tidied(io.offset)) : QJsonValue()},
            {"unit", io.unit},
            {"corrected", io.corrected},
            {"values", io.values},
            {"write_function", unlessZero(io.writeFunction)},
            {"after_reboot", isRewritten ? QJsonValue(rewrite - module.rewrites.begin() + 1) : QJsonValue()},
            {"reboot_value", isRewritten ? orNull(rewrite->value) : QJsonValue()},
            {"settings_from", module.settings.sourceKey()},
            {"note", io.note}};
}

Rows ioCsvRows(const QList<IoModule> &modules)
{
    Rows rows{{}};
    for (const IoModule &module : modules) {
        for (const IoPoint &io : module.points) {
            QStringList cells;
            for (const auto &[key, value] : ioCells(module, io)) {
                if (rows.size() == 1)
                    rows[0] << key;
                cells << (value.isDouble()
                              ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                              : value.toVariant().toString());
            }
            rows << cells;
        }
    }
    return rows;
}

QString numberOrDash(std::optional<qint64> number)
{
    return number ? QString::number(*number) : "–";
}

QString functionText(int function)
{
    return numberOrDash(function == 0 ? std::nullopt : std::optional<qint64>(function));
}

void addIoPoints(PdfDocument &document, const IoModule &module, const QList<IoPoint> &listed,
                 const QString &remark)
{
    Rows points{{QObject::tr("Tag"), QObject::tr("Point"), QObject::tr("Read"),
                 QObject::tr("Write", "a function code"), QObject::tr("Start", "an address"),
                 QObject::tr("Length"), QObject::tr("Manual address"), QObject::tr("Type"),
                 QObject::tr("Scaling or values"), QObject::tr("Unit"), QObject::tr("Note")}};
    QStringList notes{module.settings.sourceText()};
    for (const IoPoint &io : listed) {
        if (!io.note.isEmpty() && !notes.contains(io.note))
            notes << io.note;
        points.append({module.config.tagOf(*io.point), io.point->name, functionText(io.function),
                       functionText(io.writeFunction), numberOrDash(io.start()), QString::number(io.count),
                       io.point->where(), (io.type + ' ' + io.wordOrder).trimmed(),
                       io.scalingText() + io.values, io.unit,
                       io.note.isEmpty() ? QString() : QString("[%1]").arg(notes.indexOf(io.note))});
    }
    document.addTable(moduleHeading(module.config), "w.......w..", points);
    for (qsizetype i = 1; i < notes.size(); ++i)
        notes[i].prepend(QString("[%1] ").arg(i));
    document.addParagraph(notes.join('\n'), true);
    document.addParagraph(remark);
}

void addRewrites(PdfDocument &document, const IoModule &module)
{
    Rows rewrites{{QObject::tr("Order"), QObject::tr("Write", "a function code"),
                   QObject::tr("Start", "an address"), QObject::tr("Manual address"), QObject::tr("Value"),
                   QObject::tr("Contents")}};
    for (const Rewrite &rewrite : module.rewrites) {
        const IoPoint &first = module.points[rewrite.points[0]->index];
        rewrites.append(
            {QString::number(rewrites.size()), functionText(first.writeFunction), numberOrDash(first.start()),
             addressText(first.point->at),
             rewrite.value ? QString("%1 (%2)").arg(*rewrite.value).arg(hexText(*rewrite.value, 4)) : "?",
             pointList(rewrite.points)});
    }
    document.addTable(QObject::tr("%1: write these again after a reboot").arg(module.config.name), ".....w",
                      rewrites);
}

// Thirty modules would take a hundred pages. So after the first of its model, a module lists only its
// channels and what differs.
void addIoModule(PdfDocument &document, const IoModule &module, const IoModule *first)
{
    if (module.points.isEmpty())
        return document.addParagraph(moduleHeading(module.config) + ". " +
                                     QObject::tr("Its model is not known, so it has no points here."));
    const Points channels = module.config.model->channels();
    QList<IoPoint> listed = module.points;
    QStringList remarks;
    if (first && !channels.empty() && listed.removeIf([&](const IoPoint &io) {
            return std::ranges::count(channels, io.point) == 0 && io == first->points[io.point->index];
        }))
        remarks << QObject::tr("The other points of %1 have the addresses and scalings listed for %2, with "
                               "the tags of their own channels.")
                       .arg(module.config.name, first->config.name);
    const bool rewritesAlike = first && !module.rewrites.isEmpty() && module.rewrites == first->rewrites;
    if (rewritesAlike)
        remarks << QObject::tr("After a reboot, write the same to %1 as to %2.")
                       .arg(module.config.name, first->config.name);
    addIoPoints(document, module, listed, remarks.join(' '));
    if (!rewritesAlike)
        addRewrites(document, module);
}

} // namespace

QJsonArray ioListJson(const QList<IoModule> &modules)
{
    QJsonArray all;
    for (const IoModule &module : modules) {
        for (const IoPoint &io : module.points) {
            QJsonObject json;
            for (const auto &[key, value] : ioCells(module, io))
                json[key] = value;
            all << json;
        }
    }
    return all;
}

Result<> saveIoList(const QList<IoModule> &modules, const SheetHead &head, const QString &path)
{
    if (!isPdfPath(path))
        return writeFile(path, csvBytes(ioCsvRows(modules)));
    PdfDocument document(QObject::tr("I/O list"), head.subject(), Qt::Horizontal);
    document.addFields(head.fields());
    document.addParagraph(
        QObject::tr("Read and Write are Modbus function codes. Start counts from 0, as on the wire, and the "
                    "manual's addresses count from 1. "
                    "Read no address that is not listed: a module may refuse the whole request. A guess is "
                    "where the manual is silent; none has been tried on hardware."));
    QHash<const ModelSpec *, const IoModule *> firsts;
    for (const IoModule &module : modules) {
        const IoModule *first = module.isWhole() ? firsts.value(module.config.model) : nullptr;
        addIoModule(document, module, first);
        if (module.isWhole() && !first)
            firsts[module.config.model] = &module;
    }
    document.addSignatures();
    return document.save(path);
}

} // namespace dam
