#pragma once

// Between end_request.cpp and each system's file.
namespace dam {

// Has the system call noteEndRequest(). It may be called again, from any thread.
void catchEndRequests();

// Safe in a signal handler.
void noteEndRequest(bool isByKey);

} // namespace dam
