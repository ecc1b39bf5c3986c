#pragma once

#include <QStringList>

// The measurements that need our own classes. Each prints numbers for bench.py to read.
namespace dam::workspace {

// For each zoom: our ms a frame at 1M and at 100k points, and QCustomPlot's at 1M (0 without it).
void frames();
// Serves Modbus with libmodbus until it is killed, after printing its port.
void serve();
// Reads a second through our link, then through libmodbus.
void reads(quint16 port);
// Writes so many polls of each module, which has six channels at 10 Hz.
void makeRecording(const QString &path, int modules, qint64 polls);
// The ms from the file's name to its first picture.
void openRecording(const QString &path);

} // namespace dam::workspace
