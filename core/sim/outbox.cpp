#include "core/sim/outbox.h"

#include <algorithm>
#include <utility>

namespace dam::sim {
namespace {

QByteArray damaged(QByteArray frame, const Fault &fault)
{
    if (frame.isEmpty() || fault.loseReply || (fault.disconnect && !fault.truncateTo))
        return {};
    if (fault.rewrite)
        frame = fault.rewrite(frame);
    if (fault.garbleAt && !frame.isEmpty())
        frame[qAbs(*fault.garbleAt) % frame.size()] ^= 1;
    if (fault.truncateTo)
        frame.truncate(*fault.truncateTo);
    return fault.noise + frame.repeated(fault.doubled ? 2 : 1);
}

} // namespace

Outbox::Outbox(QObject *parent) : QObject(parent)
{
    m_timer.setSingleShot(true);
    m_timer.setTimerType(Qt::PreciseTimer);
    connect(&m_timer, &QTimer::timeout, this, &Outbox::pump);
}

void Outbox::send(QByteArray frame, const Fault &fault)
{
    const QByteArray bytes = damaged(std::move(frame), fault);
    const qsizetype pieces = std::min<qsizetype>(std::max(fault.pieces, 1), bytes.size());
    for (qsizetype piece = 0; piece < pieces; ++piece) {
        const qsizetype from = bytes.size() * piece / pieces;
        const qsizetype to = bytes.size() * (piece + 1) / pieces;
        m_steps.append({piece == 0 ? fault.delayMs : fault.pieceGapMs, bytes.mid(from, to - from)});
    }
    if (fault.disconnect)
        m_steps.append({.waitMs = pieces == 0 ? fault.delayMs : fault.pieceGapMs, .disconnect = true});
    if (!m_timer.isActive())
        pump();
}

void Outbox::clear()
{
    m_steps.clear();
    m_timer.stop();
}

void Outbox::pump()
{
    while (!m_steps.isEmpty()) {
        if (const int waitMs = std::exchange(m_steps.first().waitMs, 0); waitMs > 0) {
            m_timer.start(waitMs);
            return;
        }
        const Step step = m_steps.takeFirst();
        if (step.disconnect)
            emit disconnectDue();
        else
            emit bytesDue(step.bytes);
    }
}

} // namespace dam::sim
