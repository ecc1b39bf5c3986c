#pragma once

#include <QStringList>

// The measurements that need our own classes. Each prints numbers for bench.py to read.
namespace dam::workspace {

// For each zoom: our ms a frame and QCustomPlot's (0 without it).
void frames();
// Serves Modbus with libmodbus until it is killed, after printing its port.
void serve();
// Reads a second through our link, then through libmodbus.
void reads(quint16 port);
// Writes so many polls of each module, which has six channels at 10 Hz.
void makeRecording(const QString &path, int modules, qint64 polls);
// The ms from the file's name to its first picture.
void openRecording(const QString &path);
// The process's MB after each day of a month that the window is given as fast as it takes it.
void simulateMonth();

} // namespace dam::workspace
