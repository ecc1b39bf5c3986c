#pragma once

#include <QByteArrayList>

namespace dam::sim {

struct RequestLog {
    bool enabled = true;
    QByteArrayList requests;
    QByteArrayList writes;

    void add(const QByteArray &request, bool isWrite)
    {
        if (enabled)
            requests.append(request);
        if (enabled && isWrite)
            writes.append(request);
    }
};

} // namespace dam::sim
