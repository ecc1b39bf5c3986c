#include "core/service/commission/plan_file.h"

#include "core/base/json_file.h"
#include "core/base/wording.h"
#include "core/families/catalog.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/network/network_rules.h"

#include <QObject>
#include <QRegularExpression>

namespace dam {
namespace {

constexpr int mostPlanRows = 1000;
constexpr int longestName = 80;
enum PlanColumn { NameColumn, ModelColumn, IpColumn, MaskColumn, GatewayColumn, TemplateColumn };

int columnOf(const QString &heading)
{
    static const QList<QStringList> spellings{{"name", "modulename", "名称"},
                                              {"model", "型号"},
                                              {"ip", "ipaddress", "ipaddr", "ip地址"},
                                              {"mask", "subnetmask", "netmask", "子网掩码", "掩码"},
                                              {"gateway", "defaultgateway", "网关", "默认网关"},
                                              {"template", "模板"}};
    static const QRegularExpression ornament(R"([^\p{L}\p{N}])");
    const QString key = heading.size() > 40 ? QString() : heading.toLower().remove(ornament);
    const auto found =
        std::ranges::find_if(spellings, [&](const QStringList &each) { return each.contains(key); });
    return found == spellings.end() ? -1 : int(found - spellings.begin());
}

bool isHeader(const QStringList &row)
{
    QSet<int> columns;
    for (const QString &cell : row)
        columns << columnOf(cell);
    return (columns - QSet{-1}).size() >= 3;
}

// For each of our columns, its place in the file, or -1.
Result<QList<int>> placesIn(const QStringList &header)
{
    QList<int> places(planColumns().size(), -1);
    for (int place = 0; place < header.size(); ++place) {
        const int column = columnOf(header[place]);
        if (column >= 0 && std::exchange(places[column], place) >= 0)
            return fail(Cause::BadInput,
                        QObject::tr("Two columns are headed %1. Keep one.").arg(planColumns()[column]));
    }
    for (int column = NameColumn; column <= GatewayColumn; ++column) {
        if (places[column] < 0)
            return fail(
                Cause::BadInput,
                QObject::tr("The header has no column %1. A plan needs name, model, ip, mask and gateway.")
                    .arg(planColumns()[column]));
    }
    return places;
}

Result<PlanRow> parseRow(const QStringList &cells)
{
    PlanRow row{.name = cells[NameColumn].simplified(), .templateFile = cells[TemplateColumn]};
    if (row.name.isEmpty() || row.name.size() > longestName)
        return fail(Cause::BadInput,
                    QObject::tr("A module needs a name of 1 to %1 characters.").arg(longestName));
    const Result<const ModelSpec *> model = findModel(cells[ModelColumn]);
    const QString prefix = cells[IpColumn].section('/', 1);
    const Result<quint32> ip = parseAddress(cells[IpColumn].section('/', 0, 0), QObject::tr("IP address"));
    const Result<quint32> mask = parseMask(cells[MaskColumn].isEmpty() ? prefix : cells[MaskColumn]);
    const Result<quint32> gateway = parseGateway(cells[GatewayColumn]);
    if (!model)
        return fail(model.error());
    if ((*model)->protocol != Protocol::ModbusTcp)
        return fail(
            Cause::BadInput,
            QObject::tr("A %1 has no IP address; it is set up with its switches.").arg((*model)->name));
    for (const Result<quint32> &field : {ip, mask, gateway}) {
        if (!field)
            return fail(field.error());
    }
    if (!prefix.isEmpty() && parseMask(prefix) != *mask)
        return fail(Cause::BadInput, QObject::tr("The /%1 after the address and the mask %2 disagree.")
                                         .arg(prefix, cells[MaskColumn]));
    if (const Result<> has = checkHasEeprom(**model); !has)
        return fail(has.error());
    row.model = *model;
    row.network = {.ip = *ip, .mask = *mask, .gateway = *gateway};
    return checkNetwork(row.network, true).map([&] { return row; });
}

Result<> checkAgainst(const PlanRow &row, const CommissionPlan &earlier)
{
    if (earlier.size() == mostPlanRows)
        return fail(Cause::BadInput, QObject::tr("A plan holds %1 modules at most.").arg(mostPlanRows));
    for (const PlanRow &other : earlier) {
        if (other.name.compare(row.name, Qt::CaseInsensitive) == 0)
            return fail(Cause::BadInput, QObject::tr("The name \"%1\" is a duplicate of row %2.")
                                             .arg(row.name, QString::number(other.line)));
        if (other.network.ip == row.network.ip)
            return fail(Cause::BadInput, QObject::tr("The address %1 is a duplicate of row %2.")
                                             .arg(ipv4Text(row.network.ip))
                                             .arg(other.line));
        if (other.network.gateway == row.network.ip || other.network.ip == row.network.gateway)
            return fail(Cause::BadInput,
                        QObject::tr("This row and row %1 use one address for a module and for a gateway.")
                            .arg(other.line));
    }
    return {};
}

QString encodingWarning(const QString &guessed, const CommissionPlan &plan)
{
    if (guessed.isEmpty())
        return {};
    QStringList touched;
    for (const PlanRow &row : plan)
        touched += QStringList{row.name, row.templateFile}.filter(QRegularExpression("[^ -~]"));
    const QString shown =
        touched.isEmpty()
            ? QString()
            : ' ' + QObject::tr("The text reads as \"%1\".").arg(touched.mid(0, 3).join("\", \""));
    return QObject::tr("The plan's encoding was guessed to be %1.").arg(guessed) + shown + ' ' +
           QObject::tr("If that is wrong, specify the encoding%1.").arg(commandLineHint("--encoding"));
}

} // namespace

QStringList PlanRow::cells() const
{
    return {name,        model->name, ipv4Text(network.ip), ipv4Text(network.mask), ipv4Text(network.gateway),
            templateFile};
}

QStringList planColumns()
{
    return {"name", "model", "ip", "mask", "gateway", "template"};
}

Result<CommissionPlan> parsePlan(const Rows &rows, int firstNumber)
{
    const auto header = std::ranges::find_if(rows, isHeader);
    if (header == rows.end())
        return fail(
            Cause::BadInput,
            QObject::tr(
                "No header row was found. A plan needs the columns name, model, ip, mask and gateway."));
    const auto inRow = [&](Rows::const_iterator row, const Error &error) {
        return fail(
            Cause::BadInput,
            QObject::tr("Row %1: %2").arg(QString::number(row - rows.begin() + firstNumber), error.message));
    };
    const Result<QList<int>> places = placesIn(*header);
    if (!places)
        return inRow(header, places.error());
    CommissionPlan plan;
    for (auto line = header + 1; line != rows.end(); ++line) {
        QStringList cells;
        for (const int place : *places)
            cells << line->value(place);
        if (cells.join(QString()).isEmpty() || *line == *header)
            continue;
        // The mark that keeps a cell from being a formula, as savePlan() writes it.
        static const QRegularExpression textMark(R"(^'(?=[=+\-@]))");
        cells.replaceInStrings(textMark, QString());
        Result<PlanRow> row = parseRow(cells);
        const Result<> fits = row.and_then([&](const PlanRow &parsed) { return checkAgainst(parsed, plan); });
        if (!fits)
            return inRow(line, fits.error());
        row->line = int(line - rows.begin() + firstNumber);
        plan << *row;
    }
    if (plan.isEmpty())
        return fail(Cause::BadInput, QObject::tr("The plan has a header and no modules."));
    return plan;
}

Result<CommissionPlan> loadPlan(const QString &path, const QString &encoding, QString *warning)
{
    const Result<QByteArray> bytes = readFile(path, 1);
    if (!bytes)
        return fail(bytes.error());
    if (bytes->startsWith("PK\x03\x04"))
        return fail(Cause::BadInput, QObject::tr("%1 is a workbook. Save its sheet as CSV.").arg(path));
    const auto parse = [](const QString &text) -> Result<CommissionPlan> {
        // The delimiter is the one with which some row is a header.
        for (const char delimiter : {',', ';', '\t'}) {
            const Rows rows = splitCsv(text + '\n', delimiter);
            if (std::ranges::none_of(rows, isHeader))
                continue;
            // An open quotation mark swallows the rows below it, down to the blank one added here.
            if (rows.last() != QStringList{QString()})
                return fail(Cause::BadInput,
                            QObject::tr("Row %1: A quotation mark is never closed.").arg(rows.size()));
            return parsePlan(rows);
        }
        return parsePlan({});
    };
    const Result<DecodedText> decoded = decodeText(*bytes, encoding);
    const Result<CommissionPlan> plan =
        decoded.and_then([&](const DecodedText &each) { return parse(each.text); });
    const QString guess =
        decoded ? encodingWarning(decoded->guessedEncoding, plan.value_or(CommissionPlan())) : QString();
    if (warning)
        *warning = guess;
    return plan.map_error([&](const Error &error) {
        return Error{error.cause, (path + ": " + error.message + ' ' + guess).trimmed()};
    });
}

Result<> savePlan(const QString &path, const CommissionPlan &plan)
{
    Rows rows{planColumns()};
    std::ranges::transform(plan, std::back_inserter(rows), &PlanRow::cells);
    return writeFile(path, csvBytes(rows));
}

} // namespace dam
