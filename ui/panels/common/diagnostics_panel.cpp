#include "core/device/identity_text.h"
#include "core/service/raw.h"
#include "ui/controls/banner.h"
#include "ui/controls/point_widgets.h"
#include "ui/controls/write_lock.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/table.h"

namespace dam::ui {
namespace {

Card *factsCard(Module *module)
{
    auto *grid = new QGridLayout;
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    auto *facts = new QWidget;
    facts->setLayout(column({grid}));
    bindRefresh(module, facts, [=] {
        const std::optional<Identity> &identity = module->status().identity;
        const QList<QStringList> rows =
            identity ? identityRows(module->config().connection, *identity)
                     : QList<QStringList>{{{}, QObject::tr("The module has not answered yet.")}};
        for (int cell = 0; cell < std::max<int>(grid->count(), 2 * rows.size()); ++cell) {
            if (cell == grid->count())
                grid->addWidget(cell % 2 ? (new Label)->inLines(1) : new Label({}, Tone::Muted), cell / 2,
                                cell % 2);
            static_cast<Label *>(grid->itemAt(cell)->widget())->setText(rows.value(cell / 2).value(cell % 2));
        }
    });
    facts->setObjectName("facts");
    facts->setMinimumWidth(facts->fontMetrics().horizontalAdvance('0') * 58);
    return new Card(QObject::tr("Identity"), facts);
}

Card *countsCard(Module *module)
{
    Label *counts = (new Label)->inLines(2);
    counts->setAlignment(Qt::AlignTop);
    counts->setObjectName("counts");
    bindRefresh(module, counts, [counts, module] {
        const LinkCounts &c = module->counts();
        const QLocale locale;
        const auto ms = [&](double time) { return locale.toString(time, 'f', 1); };
        counts->setText(QObject::tr("Requests: %1. Refused: %2. Unanswered: %3. Garbled: %4.\nRound trip: "
                                    "last %5 ms, mean %6 ms, worst %7 ms.")
                            .arg(locale.toString(c.requests), locale.toString(c.refused),
                                 locale.toString(c.unanswered), locale.toString(c.garbled), ms(c.lastMs),
                                 ms(c.totalMs / std::max<double>(c.answered, 1)), ms(c.worstMs)));
    });
    return new Card(QObject::tr("Link"), counts);
}

Card *consoleCard(Module *module)
{
    const Protocol protocol = module->model()->protocol;
    QLineEdit *line = lineEdit(QObject::tr("Raw request"), {},
                               protocol == Protocol::FxLink ? "WR0M000001" : "03 00 40 00 02");
    line->setObjectName("raw-request");
    auto *reply = new Banner;
    reply->setObjectName("raw-reply");
    const auto show = [reply, module](const Result<ProcedureResult> &report) {
        if (!report)
            return reply->showResult(Tone::Bad, report.error().message);
        const Change *failure = report->failure();
        reply->showResult(failure ? Tone::Bad : Tone::Good,
                          report->notes[0].isEmpty() ? failure->error->message : report->notes[0],
                          failure ? nullptr : module);
    };
    const auto send = [=] {
        const Result<QByteArray> request = parseRawRequest(protocol, line->text());
        if (!request)
            return reply->showResult(Tone::Bad, request.error().message);
        if (!module->mayWrite())
            return;
        const QString meaning =
            rawRequestMeaning(protocol, module->config().connection.target.station, *request);
        const QStringList warning{
            QObject::tr("This request is sent without any checks, and may change the module:\n%1")
                .arg(meaning)};
        const auto procedure = [request](const Device &device) { return sendRaw(device.endpoint, *request); };
        if (!mayChangeModule(protocol, *request))
            return module->runReadOnly(procedure, reply, show);
        askIfAny(reply, QObject::tr("Raw request"), warning,
                 {QObject::tr("Send"), [=] { module->runWriting(procedure, reply, show); }});
    };
    QObject::connect(line, &QLineEdit::returnPressed, line, send);
    QPushButton *sender = button(QObject::tr("Send"), send);
    showWriteLock(sender, module);
    auto *hint = new Label(protocol == Protocol::FxLink ? QObject::tr("Command, wait and body")
                                                        : QObject::tr("Function code and data, in hex"),
                           Tone::Muted);
    return new Card(QObject::tr("Raw request"), column({row({line, sender}), reply}), {hint});
}

Cell pointCell(const Module *module, const PointSpec &point, int place)
{
    const Sample &sample = module->values()[point];
    const Tone tone = module->isLive() ? Tone::Plain : Tone::Muted;
    switch (place) {
    case 0:
        return {module->config().title(point), Tone::Plain, pointTip(point)};
    case 1:
        return {point.where()};
    case 2:
        return {QStringList{QObject::tr("input"), QObject::tr("output"), QObject::tr("setting"),
                            QObject::tr("command"), QObject::tr("expert")}
                    .at(int(point.kind)),
                Tone::Muted};
    case 3:
        if (sample.quality == Quality::Invalid)
            return {QObject::tr("invalid"), Tone::Warning, sample.problem};
        if (module->shown(point).outdatedCorrection)
            return {module->shown(point).text + ' ' + QObject::tr("(correction outdated)"), tone};
        return {module->shown(point).text +
                    (module->shown(point).corrected ? ' ' + QObject::tr("(corrected)") : ""),
                tone};
    default:
        return {sample.raw ? QString("%1 (%2)").arg(*sample.raw).arg(hexText(*sample.raw, 4)) : QString(),
                tone};
    }
}

QVBoxLayout *pointsTable(Module *module)
{
    const auto listed = std::make_shared<Points>();
    auto *table = new Table(
        QObject::tr("Points"),
        {{QObject::tr("Point"), 0},
         {QObject::tr("Address"), 14},
         {QObject::tr("Kind"), 8},
         {QObject::tr("Value"), 16},
         {QObject::tr("Raw"), 15}},
        [module, listed](int line, int place) { return pointCell(module, *listed->at(line), place); });
    table->setObjectName("points");
    table->setMinimumSize(table->fontMetrics().horizontalAdvance('0') * 64, 200);
    table->setEmptyText(QObject::tr("Nothing matches the filter."));
    QLineEdit *filter =
        lineEdit(QObject::tr("Filter the points"), {}, QObject::tr("Filter by name, tag or address"));
    const auto refilter = [=] {
        table->setRowCount(0);
        *listed = module->model()->select([&](const PointSpec &point) {
            return (module->config().title(point) + ' ' + point.label + ' ' + point.where())
                .contains(filter->text(), Qt::CaseInsensitive);
        });
        table->setRowCount(int(listed->size()));
    };
    QObject::connect(filter, &QLineEdit::textChanged, table, refilter);
    refilter();
    bindRefresh(module, table, [table] { table->viewport()->update(); });
    return column({filter, table});
}

} // namespace

QWidget *diagnosticsPanel(Draft *draft)
{
    Module *module = draft->module();
    QHBoxLayout *halves = stackable(row({}));
    // The identity comes last, as it grows when the module first answers.
    halves->addLayout(column({consoleCard(module), countsCard(module), factsCard(module), Stretch()}), 2);
    halves->addLayout(pointsTable(module), 3);
    return scrollingPage({halves});
}

} // namespace dam::ui
