// dam-adapter-tool: the one part of DAM Workbench that runs with administrator rights. It answers a line with
// a line until its input ends. It loads no Qt, reads no user's file and starts no program.
#include "privileged/requests.h"

#include <cstdio>

namespace {

bool say(const std::string &line)
{
    return std::puts(line.c_str()) >= 0 && std::fflush(stdout) == 0;
}

// Empty at the end of the input, and for a line that is longer than any request.
std::string nextLine()
{
    std::array<char, 64> buffer{};
    const std::string line = std::fgets(buffer.data(), int(buffer.size()), stdin) ? buffer.data() : "";
    return line.ends_with('\n') ? line.substr(0, line.size() - 1) : std::string();
}

} // namespace

int main(int argc, char **argv)
{
    if (argc < 1 || !dam::privileged::attach({argv + 1, argv + argc})) {
        std::fputs("This tool is started by dam-workbench and damctl.\n", stderr);
        return 2;
    }
    dam::privileged::Requests requests;
    for (std::string reply = "ok"; say(reply);) {
        const std::string line = nextLine();
        if (line.empty())
            break;
        reply = requests.answer(line);
    }
    return 0;
}
