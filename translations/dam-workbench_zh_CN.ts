<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>QObject</name>
    <message>
        <source>&quot;%1&quot; is not a range. Write 10.0.0.0/24, 10.0.0.5-10.0.0.20 (the lower first) or one address.</source>
        <translation>“%1”不是地址范围。请写成 10.0.0.0/24、10.0.0.5-10.0.0.20（小的在前）或单个地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; makes the scan too large. It takes 65,536 addresses at most.</source>
        <translation>“%1”使扫描范围过大。最多扫描 65,536 个地址。</translation>
    </message>
    <message>
        <source>Name a range to scan, such as 10.0.0.0/24.</source>
        <translation>请指定扫描范围，例如 10.0.0.0/24。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of stations. Write numbers from 0 to 255, as in 0-31 or 1,4,8-11.</source>
        <translation>“%1”不是站号列表。请用 0 到 255 的数字，例如 0-31 或 1,4,8-11。</translation>
    </message>
    <message>
        <source>This module&apos;s way of numbering EEPROM records could not be detected, so its EEPROM is left alone.</source>
        <translation>未能检测出此模块的 EEPROM 记录编号方式，因此不访问其 EEPROM。</translation>
    </message>
    <message>
        <source>This module&apos;s EEPROM record numbering and byte order could not both be detected, so its EEPROM is not written.</source>
        <translation>未能同时检测出此模块的 EEPROM 记录编号方式和字节序，因此不写其 EEPROM。</translation>
    </message>
    <message>
        <source>The reply&apos;s data is not four hex digits.</source>
        <translation>应答数据不是四位十六进制数。</translation>
    </message>
    <message>
        <source>A %1 cannot be at %2: its target has the form %3.</source>
        <translation>%1 不可能位于 %2：其目标格式为 %3。</translation>
    </message>
    <message>
        <source>The clear was half done: the count went from %1 to %2.</source>
        <translation>清除只完成了一半：计数从 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The module accepted the clear, but the count is still %1. It may have no way to clear a count short of a power cycle.</source>
        <translation>模块接受了清除命令，但计数仍为 %1。它可能只有重新上电才能清零。</translation>
    </message>
    <message>
        <source>The clear was half done: %1 may be left off. Turn it on again.</source>
        <translation>清除只完成了一半：%1 可能仍处于关闭状态，请重新开启。</translation>
    </message>
    <message>
        <source>A latch is still set. Either a new edge came at once, or this module does not clear its latches in the way that we guess.</source>
        <translation>仍有锁存未清除。可能立即又来了新的边沿，也可能此模块清除锁存的方式与我们的推测不同。</translation>
    </message>
    <message>
        <source>Another model than expected: this is %1, not a %2. Check the address and the model.</source>
        <translation>型号与预期不符：这是%1，而不是 %2。请检查地址和型号。</translation>
    </message>
    <message>
        <source>Another module now answers at this address: %1 instead of %2.</source>
        <translation>此地址现在由另一个模块应答：是%1，而不是%2。</translation>
    </message>
    <message>
        <source>a %1</source>
        <translation>一台 %1</translation>
    </message>
    <message>
        <source>a foreign Modbus device</source>
        <translation>其他 Modbus 设备</translation>
    </message>
    <message>
        <source>%1 (MAC %2)</source>
        <translation>%1（MAC %2）</translation>
    </message>
    <message>
        <source>named by its version string</source>
        <translation>由版本信息给出</translation>
    </message>
    <message>
        <source>inferred from the addresses that answer</source>
        <translation>根据有应答的地址推断</translation>
    </message>
    <message>
        <source>as you named it; the module does not say</source>
        <translation>由您指定；模块自身未说明</translation>
    </message>
    <message>
        <source>it answers on FX-LINK, which carries no name</source>
        <translation>它在 FX-LINK 上应答，该协议不含型号</translation>
    </message>
    <message>
        <source>not detected</source>
        <translation>未检测出</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>foreign</source>
        <translation>其他设备</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>yes: this is not a real module</source>
        <translation>是：这不是真实模块</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Version string</source>
        <translation>版本信息</translation>
    </message>
    <message>
        <source>Stored network</source>
        <translation>已存网络参数</translation>
    </message>
    <message>
        <source>%1, mask %2, gateway %3</source>
        <translation>%1，子网掩码 %2，网关 %3</translation>
    </message>
    <message>
        <source>Network layout</source>
        <translation>网络参数结构</translation>
    </message>
    <message>
        <source>detected: IP, mask, gateway</source>
        <translation>已检测：IP、掩码、网关</translation>
    </message>
    <message>
        <source>detected: IP, gateway, mask</source>
        <translation>已检测：IP、网关、掩码</translation>
    </message>
    <message>
        <source>Record numbers</source>
        <translation>记录号</translation>
    </message>
    <message>
        <source>detected: they count bytes</source>
        <translation>已检测：按字节计</translation>
    </message>
    <message>
        <source>detected: they count words</source>
        <translation>已检测：按字计</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>字节序</translation>
    </message>
    <message>
        <source>detected: low byte first</source>
        <translation>已检测：低字节在前</translation>
    </message>
    <message>
        <source>detected: high byte first</source>
        <translation>已检测：高字节在前</translation>
    </message>
    <message>
        <source>The word at %1 holds something that we do not know, so it is left alone.</source>
        <translation>%1 处的字含有未知内容，因此不作改动。</translation>
    </message>
    <message>
        <source>The module accepted the write, but it could not be read back. %1</source>
        <translation>模块接受了写入，但无法回读。%1</translation>
    </message>
    <message>
        <source>The module accepted %1, but reads back %2. Something else may be driving it: a PLC, an alarm or a tripped watchdog.</source>
        <translation>模块接受了 %1，但回读为 %2。可能另有来源在控制它：PLC、报警或已溢出的看门狗。</translation>
    </message>
    <message>
        <source>The write was sent once and may have acted; read the point before trying again. %1</source>
        <translation>写入已发送一次，可能已经生效；重试前请先读取该点。%1</translation>
    </message>
    <message>
        <source>verified</source>
        <translation>已验证</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>已应答</translation>
    </message>
    <message>
        <source>mismatch</source>
        <translation>回读不符</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>未发送</translation>
    </message>
    <message>
        <source>outcome unknown</source>
        <translation>结果未知</translation>
    </message>
    <message>
        <source>above %1</source>
        <translation>高于 %1</translation>
    </message>
    <message>
        <source>below %1</source>
        <translation>低于 %1</translation>
    </message>
    <message>
        <source>is on</source>
        <translation>为开</translation>
    </message>
    <message>
        <source>is off</source>
        <translation>为关</translation>
    </message>
    <message>
        <source>is offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>the module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Alarm: %1 %2</source>
        <translation>报警：%1 %2</translation>
    </message>
    <message>
        <source>Cleared: %1 %2</source>
        <translation>已恢复：%1 %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a limit. Write POINT=LOW..HIGH, as in &quot;ch*=80..90&quot; or ch1=..120.</source>
        <translation>“%1”不是限值。请写成 POINT=LOW..HIGH，例如 &quot;ch*=80..90&quot; 或 ch1=..120。</translation>
    </message>
    <message>
        <source>The report was cancelled.</source>
        <translation>报告已取消。</translation>
    </message>
    <message>
        <source>The export cannot be written: %1.</source>
        <translation>无法写入导出文件：%1。</translation>
    </message>
    <message>
        <source>The export was cancelled.</source>
        <translation>导出已取消。</translation>
    </message>
    <message>
        <source>%1 cannot be saved: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
    <message>
        <source>Events are not being kept on disk. %1: %2.</source>
        <translation>事件未能保存到磁盘。%1：%2。</translation>
    </message>
    <message>
        <source>%1 does not exist, or is not a plain file.</source>
        <translation>%1 不存在，或不是普通文件。</translation>
    </message>
    <message>
        <source>%1 cannot be opened: %2.</source>
        <translation>无法打开 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is not a recording.</source>
        <translation>%1 不是记录文件。</translation>
    </message>
    <message>
        <source>%1 is from a newer DAM Workbench: it has version %2, and this one reads up to %3. Update the program.</source>
        <translation>%1 来自更新的 DAM Workbench：其版本为 %2，本程序最高支持 %3。请升级程序。</translation>
    </message>
    <message>
        <source>%1 cannot be written. Check that its folder exists, is yours and has room.</source>
        <translation>无法写入 %1。请检查文件夹是否存在、是否有权限和空间。</translation>
    </message>
    <message>
        <source>The computer slept, or its clock was set forward, by %1.</source>
        <translation>计算机曾休眠，或时钟被调快了 %1。</translation>
    </message>
    <message>
        <source>The computer&apos;s clock was set back by %1.</source>
        <translation>计算机时钟被调慢了 %1。</translation>
    </message>
    <message>
        <source>To keep their order, later times are %1 s ahead of the clock.</source>
        <translation>为保持顺序，之后的时间比时钟快 %1 秒。</translation>
    </message>
    <message>
        <source>Not recording for %1.</source>
        <translation>有 %1未记录。</translation>
    </message>
    <message>
        <source>%1 has been removed.</source>
        <translation>%1 已被删除。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>corrected</source>
        <translation>已修正</translation>
    </message>
    <message>
        <source>Nothing was recorded of: %1.</source>
        <translation>没有以下各点的记录：%1。</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>(simulated)</source>
        <translation>（仿真）</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>For</source>
        <translation>持续</translation>
    </message>
    <message>
        <source>out of range or open wire</source>
        <translation>超量程或断线</translation>
    </message>
    <message>
        <source>And %1 more.</source>
        <translation>另有 %1 项。</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>未判定</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>合格</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>不合格</translation>
    </message>
    <message>
        <source>Inconclusive</source>
        <translation>无法判定</translation>
    </message>
    <message>
        <source>%1 holds no polls to report on.</source>
        <translation>%1 中没有可供报告的数据。</translation>
    </message>
    <message>
        <source>It includes simulated modules.</source>
        <translation>其中含有仿真模块。</translation>
    </message>
    <message>
        <source>Coverage is the share of the time between polls that both succeeded. Within is the share of that time inside the limits. What happens between two polls is not seen.</source>
        <translation>覆盖率是前后两次轮询都成功的时间所占比例；“限值内”是其中处于限值以内的比例。两次轮询之间的变化无法看到。</translation>
    </message>
    <message>
        <source>Excursions</source>
        <translation>超限</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>file %1, record %2, words: %3</source>
        <translation>文件 %1，记录 %2，%3 个字</translation>
    </message>
    <message>
        <source>Read %1</source>
        <translation>读 %1</translation>
    </message>
    <message>
        <source>Write %1 = %2</source>
        <translation>写 %1 = %2</translation>
    </message>
    <message>
        <source>Write %1</source>
        <translation>写 %1</translation>
    </message>
    <message>
        <source>Function %1</source>
        <translation>功能码 %1</translation>
    </message>
    <message>
        <source>Not a whole reply</source>
        <translation>应答不完整</translation>
    </message>
    <message>
        <source>Refused: %1</source>
        <translation>被拒绝：%1</translation>
    </message>
    <message>
        <source>Bits %1</source>
        <translation>位 %1</translation>
    </message>
    <message>
        <source>Words %1</source>
        <translation>字 %1</translation>
    </message>
    <message>
        <source>File data, bytes: %1</source>
        <translation>文件数据，%1 字节</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Stray bytes</source>
        <translation>杂散字节</translation>
    </message>
    <message>
        <source>done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>data %1</source>
        <translation>数据 %1</translation>
    </message>
    <message>
        <source>refused: %1</source>
        <translation>被拒绝：%1</translation>
    </message>
    <message>
        <source>read M0-M15</source>
        <translation>读 M0-M15</translation>
    </message>
    <message>
        <source>write M%1 = %2</source>
        <translation>写 M%1 = %2</translation>
    </message>
    <message>
        <source>request %1</source>
        <translation>请求 %1</translation>
    </message>
    <message>
        <source>Station %1: %2</source>
        <translation>站 %1：%2</translation>
    </message>
    <message>
        <source>the PLC number is wrong</source>
        <translation>PLC 号错误</translation>
    </message>
    <message>
        <source>the sum is wrong; check the sum setting and the line for noise</source>
        <translation>和校验错误；请检查校验设置和线路干扰</translation>
    </message>
    <message>
        <source>the frame breaks the protocol; check the format and the sum setting</source>
        <translation>帧不符合协议；请检查格式和校验设置</translation>
    </message>
    <message>
        <source>the command or its address is not one that it knows (character area error)</source>
        <translation>命令或其地址无法识别（字符区错误）</translation>
    </message>
    <message>
        <source>the data holds a character that is not allowed</source>
        <translation>数据中含有不允许的字符</translation>
    </message>
    <message>
        <source>%1 (NAK %2)</source>
        <translation>%1（NAK %2）</translation>
    </message>
    <message>
        <source>unknown reason</source>
        <translation>原因不明</translation>
    </message>
    <message>
        <source>The module refused the request: %1.</source>
        <translation>模块拒绝了请求：%1。</translation>
    </message>
    <message>
        <source>The reply does not answer the request, and was discarded.</source>
        <translation>应答与请求不对应，已丢弃。</translation>
    </message>
    <message>
        <source>illegal function</source>
        <translation>非法功能码</translation>
    </message>
    <message>
        <source>illegal data address</source>
        <translation>非法数据地址</translation>
    </message>
    <message>
        <source>illegal data value</source>
        <translation>非法数据值</translation>
    </message>
    <message>
        <source>device failure</source>
        <translation>设备故障</translation>
    </message>
    <message>
        <source>still working on it</source>
        <translation>仍在处理</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>忙</translation>
    </message>
    <message>
        <source>memory parity error</source>
        <translation>存储器奇偶校验错误</translation>
    </message>
    <message>
        <source>the gateway has no path</source>
        <translation>网关无可用路径</translation>
    </message>
    <message>
        <source>the device behind the gateway is silent</source>
        <translation>网关后的设备无应答</translation>
    </message>
    <message>
        <source>%1 (exception %2)</source>
        <translation>%1（异常码 %2）</translation>
    </message>
    <message>
        <source>FX-LINK has no format %1. Allowed: 1, 4.</source>
        <translation>FX-LINK 没有格式 %1。允许值：1、4。</translation>
    </message>
    <message>
        <source>%1 %2, format %3, sum on</source>
        <translation>%1 %2，格式 %3，有和校验</translation>
    </message>
    <message>
        <source>%1 %2, format %3, sum off</source>
        <translation>%1 %2，格式 %3，无和校验</translation>
    </message>
    <message>
        <source>the serial port is missing</source>
        <translation>缺少串口</translation>
    </message>
    <message>
        <source>a station is a decimal number from 0 to 255</source>
        <translation>站号是 0 到 255 的十进制数</translation>
    </message>
    <message>
        <source>a serial port needs a station</source>
        <translation>串口需要站号</translation>
    </message>
    <message>
        <source>a host is a name, or four numbers from 0 to 255</source>
        <translation>主机应为名称，或四个 0 到 255 的数</translation>
    </message>
    <message>
        <source>a port is a number from 1 to 65535</source>
        <translation>端口是 1 到 65535 的数</translation>
    </message>
    <message>
        <source>The module&apos;s range is not known, so the reading has no scale.</source>
        <translation>模块量程未知，无法换算读数。</translation>
    </message>
    <message>
        <source>The raw number %1 is above 65535.</source>
        <translation>原始值 %1 大于 65535。</translation>
    </message>
    <message>
        <source>The bytes %1 are not a number.</source>
        <translation>字节 %1 不是有效数字。</translation>
    </message>
    <message>
        <source>%1 is not in the manual&apos;s table of codes.</source>
        <translation>%1 不在说明书的代码表中。</translation>
    </message>
    <message>
        <source>DO%1 has an alarm, but counter %2 is not counting.</source>
        <translation>DO%1 设有报警，但计数器 %2 未在计数。</translation>
    </message>
    <message>
        <source>DO%1 never turns on: %3 counts is above the maximum of counter %2.</source>
        <translation>DO%1 永远不会开启：%3 超过了计数器 %2 的最大值。</translation>
    </message>
    <message>
        <source>DO%1 turns on at %3 counts on counter %2 and stays on until cleared.</source>
        <translation>计数器 %2 达到 %3 时 DO%1 开启，并保持到清除为止。</translation>
    </message>
    <message>
        <source>DO%1 turns on at %3 counts on counter %2, and off when the count is below that again.</source>
        <translation>计数器 %2 达到 %3 时 DO%1 开启，计数低于该值后关闭。</translation>
    </message>
    <message>
        <source>An alarm drives the outputs, so a write to %1 would have no effect. Turn the alarm or the counting off first.</source>
        <translation>输出由报警控制，写 %1 不会生效。请先关闭报警或计数。</translation>
    </message>
    <message>
        <source>Count mode only.</source>
        <translation>仅用于计数模式。</translation>
    </message>
    <message>
        <source>Frequency mode only.</source>
        <translation>仅用于频率模式。</translation>
    </message>
    <message>
        <source>The filter is off.</source>
        <translation>滤波未开启。</translation>
    </message>
    <message>
        <source>Non-isolated inputs only.</source>
        <translation>仅用于非隔离输入。</translation>
    </message>
    <message>
        <source>Only with a limit for each counter.</source>
        <translation>仅用于每个计数器各有上限的方式。</translation>
    </message>
    <message>
        <source>Only with high and high-high limits.</source>
        <translation>仅用于上限和上上限方式。</translation>
    </message>
    <message>
        <source>Only while the display shows the host&apos;s text.</source>
        <translation>仅在显示由主机控制时有效。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 超过了 %2 MB 的上限。</translation>
    </message>
    <message>
        <source>its text is not UTF-8; save it as UTF-8</source>
        <translation>文本不是 UTF-8，请另存为 UTF-8</translation>
    </message>
    <message>
        <source>%1 is damaged at line %2, column %3: %4.</source>
        <translation>%1 在第 %2 行第 %3 列损坏：%4。</translation>
    </message>
    <message>
        <source>%1 is another kind of file: its &quot;format&quot; is not &quot;%2&quot;.</source>
        <translation>%1 是另一类文件：其 &quot;format&quot; 不是 &quot;%2&quot;。</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>text in quotes</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>It must be a whole number from %1 to %2.</source>
        <translation>必须是 %1 到 %2 的整数。</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true 或 false</translation>
    </message>
    <message>
        <source>It must be %1.</source>
        <translation>必须是%1。</translation>
    </message>
    <message>
        <source>It is missing, and must be %1.</source>
        <translation>缺少此项，它必须是%1。</translation>
    </message>
    <message>
        <source>%1 is wrong at %2. %3</source>
        <translation>%1 的 %2 处有误。%3</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a model. The models are %2.</source>
        <translation>“%1”不是已知型号。型号有 %2。</translation>
    </message>
    <message>
        <source>M0-M7 are the outputs and M8-M15 the inputs; one section of the manual says the reverse.</source>
        <translation>M0-M7 是输出，M8-M15 是输入；说明书中有一节的说法相反。</translation>
    </message>
    <message>
        <source>Input #</source>
        <translation>输入 #</translation>
    </message>
    <message>
        <source>On while the input is energised.</source>
        <translation>输入通电时为开。</translation>
    </message>
    <message>
        <source>Output #</source>
        <translation>输出 #</translation>
    </message>
    <message>
        <source>An NPN output that sinks up to 100 mA.</source>
        <translation>NPN 漏型输出，最大 100 mA。</translation>
    </message>
    <message>
        <source>%1 must be at least %2 ms while the pulse train runs: faster pulses wear the contacts out.</source>
        <translation>脉冲输出运行时 %1 不得小于 %2 ms：更快的脉冲会磨损触点。</translation>
    </message>
    <message>
        <source>Counting is off for this input.</source>
        <translation>此输入未开启计数。</translation>
    </message>
    <message>
        <source>Latching is off for this input.</source>
        <translation>此输入未开启锁存。</translation>
    </message>
    <message>
        <source>The register holds one bit for each channel, lowest first.</source>
        <translation>寄存器每通道占一位，从最低位开始。</translation>
    </message>
    <message>
        <source>A pulse train needs at least 100 ms in each half.</source>
        <translation>脉冲的高、低电平都至少需要 100 ms。</translation>
    </message>
    <message>
        <source>Relay #</source>
        <translation>继电器 #</translation>
    </message>
    <message>
        <source>On closes the contact.</source>
        <translation>为开时触点吸合。</translation>
    </message>
    <message>
        <source>Relay # at power-on</source>
        <translation>继电器 # 上电值</translation>
    </message>
    <message>
        <source>The relay&apos;s state when the module starts.</source>
        <translation>模块启动时继电器的状态。</translation>
    </message>
    <message>
        <source>Relay # safe state</source>
        <translation>继电器 # 安全值</translation>
    </message>
    <message>
        <source>The relay&apos;s state when the watchdog trips.</source>
        <translation>看门狗溢出时继电器的状态。</translation>
    </message>
    <message>
        <source>Relay # pulse off time</source>
        <translation>继电器 # 脉冲低电平宽度</translation>
    </message>
    <message>
        <source>Relay # pulse on time</source>
        <translation>继电器 # 脉冲高电平宽度</translation>
    </message>
    <message>
        <source>Relay # pulse train</source>
        <translation>继电器 # 脉冲输出</translation>
    </message>
    <message>
        <source>While on, the module opens and closes the relay by itself.</source>
        <translation>开启后，模块自行通断继电器。</translation>
    </message>
    <message>
        <source>Input # rose</source>
        <translation>输入 # 上升沿锁存</translation>
    </message>
    <message>
        <source>Latched by a rising edge, until it is cleared.</source>
        <translation>由上升沿锁存，直到清除。</translation>
    </message>
    <message>
        <source>Input # fell</source>
        <translation>输入 # 下降沿锁存</translation>
    </message>
    <message>
        <source>Latched by a falling edge, until it is cleared.</source>
        <translation>由下降沿锁存，直到清除。</translation>
    </message>
    <message>
        <source>Input # count</source>
        <translation>输入 # 计数值</translation>
    </message>
    <message>
        <source>Edges counted, at up to 500 Hz.</source>
        <translation>边沿计数，最高 500 Hz。</translation>
    </message>
    <message>
        <source>Input # latching</source>
        <translation>输入 # 锁存使能</translation>
    </message>
    <message>
        <source>Remembers edges that are too short for a poll to see.</source>
        <translation>记住短到轮询看不到的边沿。</translation>
    </message>
    <message>
        <source>Input # counting</source>
        <translation>输入 # 计数使能</translation>
    </message>
    <message>
        <source>Counts the chosen edge.</source>
        <translation>对所选边沿计数。</translation>
    </message>
    <message>
        <source>Input # counted edge</source>
        <translation>输入 # 计数边沿</translation>
    </message>
    <message>
        <source>Falling</source>
        <translation>下降沿</translation>
    </message>
    <message>
        <source>Rising</source>
        <translation>上升沿</translation>
    </message>
    <message>
        <source>The edge that adds one to the count.</source>
        <translation>使计数加一的边沿。</translation>
    </message>
    <message>
        <source>Clear count of input #</source>
        <translation>清除输入 # 的计数</translation>
    </message>
    <message>
        <source>Sets the count to zero.</source>
        <translation>将计数清零。</translation>
    </message>
    <message>
        <source>Writing zero to the count&apos;s two registers clears it.</source>
        <translation>向计数的两个寄存器写零即可清除。</translation>
    </message>
    <message>
        <source>Clear latches of input #</source>
        <translation>清除输入 # 的锁存</translation>
    </message>
    <message>
        <source>Clears both latches.</source>
        <translation>清除两个锁存。</translation>
    </message>
    <message>
        <source>Turning the latch&apos;s enable bit off and back clears it.</source>
        <translation>关闭锁存使能位再恢复即可清除。</translation>
    </message>
    <message>
        <source>%1, %2 to %3 °C</source>
        <translation>%1，%2 至 %3 °C</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>量程</translation>
    </message>
    <message>
        <source>The manual&apos;s codes are hexadecimal.</source>
        <translation>说明书中的代码为十六进制。</translation>
    </message>
    <message>
        <source>Channel #</source>
        <translation>通道 #</translation>
    </message>
    <message>
        <source>A reading at either end of the span is out of range, or an open wire.</source>
        <translation>读数位于量程两端时，表示超量程或断线。</translation>
    </message>
    <message>
        <source>Raw 0 to 65535 runs straight across the span.</source>
        <translation>原始值 0 到 65535 与量程呈线性对应。</translation>
    </message>
    <message>
        <source>Channel # raw</source>
        <translation>通道 # 原始值</translation>
    </message>
    <message>
        <source>The number as read.</source>
        <translation>读到的原始数值。</translation>
    </message>
    <message>
        <source>The float is low word first.</source>
        <translation>浮点数低字在前。</translation>
    </message>
    <message>
        <source>Slope factor</source>
        <translation>斜率系数</translation>
    </message>
    <message>
        <source>Zero factor</source>
        <translation>零点系数</translation>
    </message>
    <message>
        <source>A level that is held for less time is not counted.</source>
        <translation>持续时间更短的电平不计数。</translation>
    </message>
    <message>
        <source>The manual&apos;s &quot;2~65ms&quot; means 2 µs to 65 ms.</source>
        <translation>说明书中的“2~65ms”指 2 µs 到 65 ms。</translation>
    </message>
    <message>
        <source>Counter #</source>
        <translation>计数器 #</translation>
    </message>
    <message>
        <source>Counts, or Hz in frequency mode.</source>
        <translation>计数值；频率模式下为 Hz。</translation>
    </message>
    <message>
        <source>A frequency reads in Hz at either gate time.</source>
        <translation>无论闸门时间多长，频率都以 Hz 读出。</translation>
    </message>
    <message>
        <source>Counter # overflow</source>
        <translation>计数器 # 溢出</translation>
    </message>
    <message>
        <source>The count passed its maximum.</source>
        <translation>计数超过了最大值。</translation>
    </message>
    <message>
        <source>Counter # mode</source>
        <translation>计数器 # 工作模式</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Counts pulses, or measures 1 Hz to 100 kHz.</source>
        <translation>对脉冲计数，或测量 1 Hz 到 100 kHz 的频率。</translation>
    </message>
    <message>
        <source>Counter # gate time</source>
        <translation>计数器 # 闸门时间</translation>
    </message>
    <message>
        <source>0.1 s</source>
        <translation>0.1 秒</translation>
    </message>
    <message>
        <source>1 s</source>
        <translation>1 秒</translation>
    </message>
    <message>
        <source>The longer time resolves 1 Hz; the shorter follows changes sooner.</source>
        <translation>时间较长可分辨 1 Hz；较短则响应更快。</translation>
    </message>
    <message>
        <source>Counter # input</source>
        <translation>计数器 # 输入方式</translation>
    </message>
    <message>
        <source>Non-isolated</source>
        <translation>非隔离</translation>
    </message>
    <message>
        <source>Isolated</source>
        <translation>隔离</translation>
    </message>
    <message>
        <source>Which terminals carry the signal: IN and GND, or IN+ and IN-.</source>
        <translation>信号所接的端子：IN 和 GND，或 IN+ 和 IN-。</translation>
    </message>
    <message>
        <source>Counter # counting</source>
        <translation>计数器 # 计数使能</translation>
    </message>
    <message>
        <source>Starts and stops the count.</source>
        <translation>启动和停止计数。</translation>
    </message>
    <message>
        <source>Counter # measuring</source>
        <translation>计数器 # 测频使能</translation>
    </message>
    <message>
        <source>Starts and stops the frequency measurement.</source>
        <translation>启动和停止测频。</translation>
    </message>
    <message>
        <source>Counter # filter</source>
        <translation>计数器 # 滤波</translation>
    </message>
    <message>
        <source>Ignores contact bounce and noise.</source>
        <translation>滤除触点抖动和干扰。</translation>
    </message>
    <message>
        <source>Counter # shortest high</source>
        <translation>计数器 # 最小高电平宽度</translation>
    </message>
    <message>
        <source>Counter # shortest low</source>
        <translation>计数器 # 最小低电平宽度</translation>
    </message>
    <message>
        <source>Counter # gate</source>
        <translation>计数器 # 门控</translation>
    </message>
    <message>
        <source>Count while low</source>
        <translation>低电平时计数</translation>
    </message>
    <message>
        <source>Count while high</source>
        <translation>高电平时计数</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>门控无效</translation>
    </message>
    <message>
        <source>The level of the GATE terminal that lets pulses count.</source>
        <translation>允许计数的 GATE 端子电平。</translation>
    </message>
    <message>
        <source>This register is about the GATE terminal.</source>
        <translation>此寄存器对应 GATE 端子。</translation>
    </message>
    <message>
        <source>Counter # maximum</source>
        <translation>计数器 # 最大值</translation>
    </message>
    <message>
        <source>Passing this count sets the overflow.</source>
        <translation>超过此计数即置溢出。</translation>
    </message>
    <message>
        <source>Counter # preset</source>
        <translation>计数器 # 初始值</translation>
    </message>
    <message>
        <source>The count after a reset.</source>
        <translation>复位后的计数值。</translation>
    </message>
    <message>
        <source>Reset counter #</source>
        <translation>复位计数器 #</translation>
    </message>
    <message>
        <source>Starts the count again.</source>
        <translation>重新开始计数。</translation>
    </message>
    <message>
        <source>A reset loads the preset and clears the overflow.</source>
        <translation>复位会载入初始值并清除溢出。</translation>
    </message>
    <message>
        <source>Counter # alarm</source>
        <translation>计数器 # 报警</translation>
    </message>
    <message>
        <source>The counter drives its own output at its limit.</source>
        <translation>计数器达到上限时驱动自己的输出。</translation>
    </message>
    <message>
        <source>Reset both counters</source>
        <translation>复位两个计数器</translation>
    </message>
    <message>
        <source>For both non-isolated inputs. The factory&apos;s are 0.8 V and 2.4 V.</source>
        <translation>用于两路非隔离输入。出厂值为 0.8 V 和 2.4 V。</translation>
    </message>
    <message>
        <source>Low threshold</source>
        <translation>低门槛电平</translation>
    </message>
    <message>
        <source>High threshold</source>
        <translation>高门槛电平</translation>
    </message>
    <message>
        <source>Alarm mode</source>
        <translation>报警方式</translation>
    </message>
    <message>
        <source>A limit for each counter</source>
        <translation>每个计数器各一个上限</translation>
    </message>
    <message>
        <source>High and high-high on counter 0</source>
        <translation>计数器 0 的上限和上上限</translation>
    </message>
    <message>
        <source>Which counter drives which output.</source>
        <translation>哪个计数器驱动哪路输出。</translation>
    </message>
    <message>
        <source>Limit 0 drives DO0 and limit 1 drives DO1, in either mode.</source>
        <translation>两种方式下，限值 0 都驱动 DO0，限值 1 都驱动 DO1。</translation>
    </message>
    <message>
        <source>Alarm action</source>
        <translation>报警动作</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Momentary</source>
        <translation>瞬间</translation>
    </message>
    <message>
        <source>Latched</source>
        <translation>锁存</translation>
    </message>
    <message>
        <source>A latched alarm stays on until it is cleared.</source>
        <translation>锁存的报警会保持到清除为止。</translation>
    </message>
    <message>
        <source>Alarm limit #</source>
        <translation>报警限值 #</translation>
    </message>
    <message>
        <source>The count that turns the output on.</source>
        <translation>使输出开启的计数值。</translation>
    </message>
    <message>
        <source>Clear latched alarm</source>
        <translation>清除锁存的报警</translation>
    </message>
    <message>
        <source>Releases the outputs of a latched alarm.</source>
        <translation>释放锁存报警的输出。</translation>
    </message>
    <message>
        <source>Alarms armed</source>
        <translation>报警使能状态</translation>
    </message>
    <message>
        <source>Echoes the enables or the action. A ringing alarm shows in the outputs.</source>
        <translation>反映使能或动作设置。报警是否发生请看输出。</translation>
    </message>
    <message>
        <source>Output DO#</source>
        <translation>输出 DO#</translation>
    </message>
    <message>
        <source>An open collector for up to 30 V and 30 mA.</source>
        <translation>集电极开路，最大 30 V、30 mA。</translation>
    </message>
    <message>
        <source>While an alarm drives one output, neither can be written.</source>
        <translation>只要有一路输出由报警控制，两路都不能写。</translation>
    </message>
    <message>
        <source>Output DO# at power-on</source>
        <translation>输出 DO# 上电值</translation>
    </message>
    <message>
        <source>Kept in EEPROM only.</source>
        <translation>只保存在 EEPROM 中。</translation>
    </message>
    <message>
        <source>Display source</source>
        <translation>显示通道</translation>
    </message>
    <message>
        <source>Counter 0</source>
        <translation>计数器 0</translation>
    </message>
    <message>
        <source>Counter 1</source>
        <translation>计数器 1</translation>
    </message>
    <message>
        <source>Text from the host</source>
        <translation>主机控制</translation>
    </message>
    <message>
        <source>What the five digits show.</source>
        <translation>五位数码管显示的内容。</translation>
    </message>
    <message>
        <source>0 and 1 are the counters.</source>
        <translation>0 和 1 表示两个计数器。</translation>
    </message>
    <message>
        <source>Display text</source>
        <translation>显示文本</translation>
    </message>
    <message>
        <source>Short text stands behind zeros, as the display has no blank.</source>
        <translation>数码管没有空白码，较短的文本前面补零。</translation>
    </message>
    <message>
        <source>The dot is 0x80, as in the manual&apos;s table of codes.</source>
        <translation>小数点为 0x80，与说明书的代码表一致。</translation>
    </message>
    <message>
        <source>Display format</source>
        <translation>显示格式</translation>
    </message>
    <message>
        <source>Binary</source>
        <translation>二进制码</translation>
    </message>
    <message>
        <source>Engineering units</source>
        <translation>工程单位</translation>
    </message>
    <message>
        <source>Ohms</source>
        <translation>欧姆值</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>百分比</translation>
    </message>
    <message>
        <source>The manual marks it reserved, so it is never written.</source>
        <translation>说明书标为保留，因此从不写入。</translation>
    </message>
    <message>
        <source>%1 has no point &quot;%2&quot;. Its points are %3.</source>
        <translation>%1 没有点“%2”。它的点有 %3。</translation>
    </message>
    <message>
        <source>%1 is written only by the calibration procedure.</source>
        <translation>%1 只能由校准过程写入。</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 为只读。</translation>
    </message>
    <message>
        <source>%1 is a command and takes no value.</source>
        <translation>%1 是命令，不带值。</translation>
    </message>
    <message>
        <source>%1 needs a value, as in %1=VALUE. Allowed: %2.</source>
        <translation>%1 需要一个值，如 %1=VALUE。允许值：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2. Allowed: %3.</source>
        <translation>“%1”不是 %2 的有效值。允许值：%3。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>up to five of 0-9 and A-F, each with an optional dot</source>
        <translation>最多五位 0-9 和 A-F，每位可带小数点</translation>
    </message>
    <message>
        <source>a 32-bit float</source>
        <translation>32 位浮点数</translation>
    </message>
    <message>
        <source>the span of the range</source>
        <translation>量程范围</translation>
    </message>
    <message>
        <source>%1 to %2 in steps of 0.1</source>
        <translation>%1 到 %2，步长 0.1</translation>
    </message>
    <message>
        <source>whole numbers %1 to %2</source>
        <translation>%1 到 %2 的整数</translation>
    </message>
    <message>
        <source>%1 is a command and has no value to read.</source>
        <translation>%1 是命令，没有可读的值。</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 分钟</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 小时 %2 分</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 天</translation>
    </message>
    <message>
        <source>The manual calls this bit only &quot;reset&quot;. We guess that it clears the trip, but it may restart the module.</source>
        <translation>说明书只把此位称为“复位”。我们推测它清除溢出状态，但它也可能重启模块。</translation>
    </message>
    <message>
        <source>A trip sets the watchdog&apos;s flag; the manual does not say what else it does.</source>
        <translation>溢出会置位看门狗标志；说明书未说明还有什么动作。</translation>
    </message>
    <message>
        <source>%1 may move</source>
        <translation>%1 可能动作</translation>
    </message>
    <message>
        <source>%1 closes</source>
        <translation>%1 吸合</translation>
    </message>
    <message>
        <source>%1 opens</source>
        <translation>%1 释放</translation>
    </message>
    <message>
        <source>On a trip no relay moves: all are in their safe state now.</source>
        <translation>溢出时没有继电器动作：它们现在都处于安全值。</translation>
    </message>
    <message>
        <source>On a trip %1.</source>
        <translation>溢出时：%1。</translation>
    </message>
    <message>
        <source>This program is not feeding the watchdog. Unless a PLC does, it trips after %1 ms. %2</source>
        <translation>本程序没有喂看门狗。除非 PLC 在喂，否则它将在 %1 ms 后溢出。%2</translation>
    </message>
    <message>
        <source>Watchdog enabled</source>
        <translation>看门狗使能</translation>
    </message>
    <message>
        <source>The module trips unless it is fed within the timeout.</source>
        <translation>超时时间内未喂狗，模块即溢出。</translation>
    </message>
    <message>
        <source>Only a feed restarts the timer, and a trip puts the relays in their safe state.</source>
        <translation>只有喂狗才会重新计时；溢出时继电器进入安全值。</translation>
    </message>
    <message>
        <source>Watchdog tripped</source>
        <translation>看门狗溢出</translation>
    </message>
    <message>
        <source>The timeout passed without a feed.</source>
        <translation>超时时间内没有喂狗。</translation>
    </message>
    <message>
        <source>Module rebooted</source>
        <translation>模块已重启</translation>
    </message>
    <message>
        <source>Set at power-on, until it is acknowledged.</source>
        <translation>上电时置位，直到确认。</translation>
    </message>
    <message>
        <source>Watchdog timeout</source>
        <translation>看门狗超时时间</translation>
    </message>
    <message>
        <source>The longest time allowed between two feeds.</source>
        <translation>两次喂狗之间允许的最长时间。</translation>
    </message>
    <message>
        <source>Feed watchdog</source>
        <translation>喂看门狗</translation>
    </message>
    <message>
        <source>Restarts the watchdog&apos;s timer once.</source>
        <translation>使看门狗重新计时一次。</translation>
    </message>
    <message>
        <source>Clear watchdog trip</source>
        <translation>清除看门狗溢出</translation>
    </message>
    <message>
        <source>Clears a trip.</source>
        <translation>清除溢出状态。</translation>
    </message>
    <message>
        <source>Bit 2 clears the trip; it may restart the module instead.</source>
        <translation>位 2 清除溢出；它也可能重启模块。</translation>
    </message>
    <message>
        <source>Acknowledge reboot</source>
        <translation>确认重启</translation>
    </message>
    <message>
        <source>Clears the reboot flag, so that the next reboot shows.</source>
        <translation>清除重启标志，以便发现下一次重启。</translation>
    </message>
    <message>
        <source>Writing bit 15 as 0 clears it.</source>
        <translation>向位 15 写 0 即可清除。</translation>
    </message>
    <message>
        <source>The connection was lost while the backup was being read.</source>
        <translation>读取备份时连接中断。</translation>
    </message>
    <message>
        <source>It must be &quot;%1&quot; or &quot;%2&quot;.</source>
        <translation>必须是“%1”或“%2”。</translation>
    </message>
    <message>
        <source>A %1 has no such setting.</source>
        <translation>%1 没有此设置。</translation>
    </message>
    <message>
        <source>It holds %1 bytes, and must hold %2.</source>
        <translation>它有 %1 字节，应为 %2 字节。</translation>
    </message>
    <message>
        <source>It must hold all %1 files, or none.</source>
        <translation>必须包含全部 %1 个文件，或一个也没有。</translation>
    </message>
    <message>
        <source>It must be a time such as 2026-01-05T09:30:00.200Z.</source>
        <translation>必须是时间，例如 2026-01-05T09:30:00.200Z。</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>缺少此项。</translation>
    </message>
    <message>
        <source>When first seen</source>
        <translation>首次发现时</translation>
    </message>
    <message>
        <source>After a change</source>
        <translation>更改之后</translation>
    </message>
    <message>
        <source>Before a calibration</source>
        <translation>校准之前</translation>
    </message>
    <message>
        <source>Before a network change</source>
        <translation>修改网络参数之前</translation>
    </message>
    <message>
        <source>Before an EEPROM write</source>
        <translation>写 EEPROM 之前</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <translation>恢复之前</translation>
    </message>
    <message>
        <source>No backup could be read. %1</source>
        <translation>无法读取备份。%1</translation>
    </message>
    <message>
        <source>No backup could be saved. %1</source>
        <translation>无法保存备份。%1</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>blank</source>
        <translation>空白</translation>
    </message>
    <message>
        <source>not a number</source>
        <translation>不是数字</translation>
    </message>
    <message>
        <source>%1, stored</source>
        <translation>%1（存储值）</translation>
    </message>
    <message>
        <source>This computer has no backup of this module, so it has never changed its factors.</source>
        <translation>本机没有此模块的备份，因此从未改过它的系数。</translation>
    </message>
    <message>
        <source>The template %1 is of a %2, not a %3.</source>
        <translation>模板 %1 属于 %2，而不是 %3。</translation>
    </message>
    <message>
        <source>It must be one of %1.</source>
        <translation>必须是以下之一：%1。</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>half done</source>
        <translation>完成一半</translation>
    </message>
    <message>
        <source>written, not seen after a power cycle</source>
        <translation>已写入，重新上电后尚未确认</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Modules as built</source>
        <translation>模块竣工清单</translation>
    </message>
    <message>
        <source>The switches cannot give station %1: five of them reach from 0 to 31. Only the vendor&apos;s own software sets a higher one.</source>
        <translation>拨码开关无法设置站号 %1：五位开关的范围是 0 到 31。更大的站号只能用厂家软件设置。</translation>
    </message>
    <message>
        <source>The switches cannot give %1 baud. They give 1200, 2400, 4800, 9600, 19200, 38400, 57600 and 115200; 600 needs the vendor&apos;s own software.</source>
        <translation>拨码开关无法设置波特率 %1。可设 1200、2400、4800、9600、19200、38400、57600 和 115200；600 需用厂家软件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a setting of SW1. Write on or off for each of its eight switches, as in off,on,on,on,on,off,off,on.</source>
        <translation>“%1”不是 SW1 的设置。请为八位开关各写 on 或 off，例如 off,on,on,on,on,off,off,on。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of bytes. Allowed: 0 to 1024, in decimal or as 0x80.</source>
        <translation>“%1”不是字节数。允许值：0 到 1024，十进制或 0x80 形式。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not hex. Write two digits for each byte, as in 03 00 40 00 02.</source>
        <translation>“%1”不是十六进制。每个字节写两位，例如 03 00 40 00 02。</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Modbus port</source>
        <translation>Modbus 端口</translation>
    </message>
    <message>
        <source>Web port</source>
        <translation>网页端口</translation>
    </message>
    <message>
        <source>The first 18 bytes of file 0 are what an INIT* reset restores, and are never written.</source>
        <translation>文件 0 的前 18 字节是 INIT* 复位要恢复的内容，从不写入。</translation>
    </message>
    <message>
        <source>Bytes 12 to 17 of file 1 are the module&apos;s MAC, which is never changed.</source>
        <translation>文件 1 的第 12 到 17 字节是模块的 MAC，从不更改。</translation>
    </message>
    <message>
        <source>There is no file %1. The files are 0 to 7.</source>
        <translation>没有文件 %1。文件号为 0 到 7。</translation>
    </message>
    <message>
        <source>%1 bytes from offset %2 do not fit: a file has the offsets 0 to 1023.</source>
        <translation>从偏移 %2 起放不下 %1 个字节：文件的偏移为 0 到 1023。</translation>
    </message>
    <message>
        <source>This changes the version string, by which the module and its byte order are recognised.</source>
        <translation>这会改变版本信息，而识别模块及其字节序要靠它。</translation>
    </message>
    <message>
        <source>Another device answers at %1: %2. Choose a free address, or disconnect that device. Nothing was written.</source>
        <translation>%1 已有其他设备应答：%2。请选一个空闲地址，或断开该设备。未写入任何内容。</translation>
    </message>
    <message>
        <source>not a module of ours</source>
        <translation>不是我们的模块</translation>
    </message>
    <message>
        <source>The layout of this module&apos;s network settings is not recognised, so nothing is written. File 1 begins: %1. Use the module&apos;s own web page, %2</source>
        <translation>无法识别此模块的网络参数结构，因此不写入。文件 1 的开头为：%1。请使用模块自带的网页 %2</translation>
    </message>
    <message>
        <source>The stored address, %1, is not the one that we reached, %2. Either a change is waiting for a power cycle, or a port is forwarded.</source>
        <translation>已存储的地址 %1 不是我们连接的地址 %2。可能有更改在等待重新上电，或使用了端口转发。</translation>
    </message>
    <message>
        <source>Where this module keeps its ports is not recognised, so nothing is written. Use its own web page, %1</source>
        <translation>无法识别此模块存放端口的位置，因此不写入。请使用其自带的网页 %1</translation>
    </message>
    <message>
        <source>The module is reached on loopback, so whether %1 is free was not tried.</source>
        <translation>模块通过回环地址连接，因此未检查 %1 是否空闲。</translation>
    </message>
    <message>
        <source>The module took the new settings at once, and answers at %1.</source>
        <translation>模块立即启用了新参数，并在 %1 应答。</translation>
    </message>
    <message>
        <source>Do not power-cycle the module before reading its settings again. It may come back at %1 or at %2.</source>
        <translation>再次读取参数之前，请勿将模块重新上电。它可能出现在 %1 或 %2。</translation>
    </message>
    <message>
        <source>a multicast or reserved address</source>
        <translation>组播或保留地址</translation>
    </message>
    <message>
        <source>an address that cannot be used on a network</source>
        <translation>不能在网络上使用的地址</translation>
    </message>
    <message>
        <source>the subnet&apos;s own network address</source>
        <translation>子网的网络地址</translation>
    </message>
    <message>
        <source>the subnet&apos;s broadcast address</source>
        <translation>子网的广播地址</translation>
    </message>
    <message>
        <source>The mask %1 has holes or is empty. A mask is ones followed by zeros, such as 255.255.255.0.</source>
        <translation>子网掩码 %1 不连续或为空。掩码应为连续的 1 后接 0，例如 255.255.255.0。</translation>
    </message>
    <message>
        <source>The mask %1 leaves no room for a second host.</source>
        <translation>子网掩码 %1 容不下第二台主机。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid %2. Write four numbers from 0 to 255, with dots between.</source>
        <translation>“%1”不是有效的%2。请写四个 0 到 255 的数，用点分隔。</translation>
    </message>
    <message>
        <source>A module cannot have %1: it is %2.</source>
        <translation>模块不能使用 %1：它是%2。</translation>
    </message>
    <message>
        <source>The Modbus port and the web port must differ, and neither may be 0.</source>
        <translation>Modbus 端口和网页端口必须不同，且都不能为 0。</translation>
    </message>
    <message>
        <source>The gateway %1 is outside the subnet %2/%3. Give one inside it, or 0.0.0.0 for none.</source>
        <translation>网关 %1 不在子网 %2/%3 内。请给出子网内的地址，没有网关则填 0.0.0.0。</translation>
    </message>
    <message>
        <source>The gateway cannot be the module&apos;s own address, %1.</source>
        <translation>网关不能是模块自己的地址 %1。</translation>
    </message>
    <message>
        <source>The gateway cannot be %1: it is %2.</source>
        <translation>网关不能是 %1：它是%2。</translation>
    </message>
    <message>
        <source>Two columns are headed %1. Keep one.</source>
        <translation>有两列的标题都是 %1，请只保留一列。</translation>
    </message>
    <message>
        <source>The header has no column %1. A plan needs name, model, ip, mask and gateway.</source>
        <translation>表头缺少 %1 列。计划需要 name、model、ip、mask 和 gateway。</translation>
    </message>
    <message>
        <source>A module needs a name of 1 to %1 characters.</source>
        <translation>模块名称应为 1 到 %1 个字符。</translation>
    </message>
    <message>
        <source>A %1 has no IP address; its switches set it up.</source>
        <translation>%1 没有 IP 地址，它由拨码开关设置。</translation>
    </message>
    <message>
        <source>The /%1 after the address and the mask %2 disagree.</source>
        <translation>地址后的 /%1 与子网掩码 %2 不一致。</translation>
    </message>
    <message>
        <source>A plan holds %1 modules at most.</source>
        <translation>一个计划最多 %1 个模块。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is a duplicate of row %2.</source>
        <translation>名称“%1”与第 %2 行重复。</translation>
    </message>
    <message>
        <source>The address %1 is a duplicate of row %2.</source>
        <translation>地址 %1 与第 %2 行重复。</translation>
    </message>
    <message>
        <source>This row and row %1 use one address for a module and for a gateway.</source>
        <translation>本行与第 %1 行把同一地址分别用作模块和网关。</translation>
    </message>
    <message>
        <source>No row is a header. A plan needs the columns name, model, ip, mask and gateway.</source>
        <translation>没有找到表头。计划需要 name、model、ip、mask 和 gateway 列。</translation>
    </message>
    <message>
        <source>The plan has a header and no modules.</source>
        <translation>计划只有表头，没有模块。</translation>
    </message>
    <message>
        <source>%1 is a workbook. Save its sheet as CSV.</source>
        <translation>%1 是工作簿，请将工作表另存为 CSV。</translation>
    </message>
    <message>
        <source>Row %1: A quotation mark is never closed.</source>
        <translation>第 %1 行：引号没有闭合。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>The module at %1 was not power-cycled in time.</source>
        <translation>%1 处的模块未在限定时间内重新上电。</translation>
    </message>
    <message>
        <source>The module did not appear at %1 in time.</source>
        <translation>模块未在限定时间内出现在 %1。</translation>
    </message>
    <message>
        <source>Stopped waiting for the module at %1.</source>
        <translation>已停止等待 %1 处的模块。</translation>
    </message>
    <message>
        <source>write protection (%1)</source>
        <translation>写保护（%1）</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an FX-LINK request. Give the command, the wait digit and the body, as text or in hex: WR0M000001. The station and the sum are added for you.</source>
        <translation>“%1”不是 FX-LINK 请求。请以文本或十六进制给出命令、等待位和正文：WR0M000001。站号和校验和会自动添加。</translation>
    </message>
    <message>
        <source>A Modbus request starts with a function code from 01 to 7F, and has 253 bytes at most. The TCP header is added for you.</source>
        <translation>Modbus 请求以 01 到 7F 的功能码开头，最长 253 字节。TCP 报文头会自动添加。</translation>
    </message>
    <message>
        <source>That backup holds no network settings that can be recognised.</source>
        <translation>该备份中没有可识别的网络参数。</translation>
    </message>
    <message>
        <source>As soon as the spare has the old address, the PLC may drive its outputs. Make sure that the machine is safe.</source>
        <translation>备件一获得旧地址，PLC 就可能驱动其输出。请确保设备处于安全状态。</translation>
    </message>
    <message>
        <source>the counts</source>
        <translation>计数值</translation>
    </message>
    <message>
        <source>the outputs&apos; present states</source>
        <translation>输出的当前状态</translation>
    </message>
    <message>
        <source>the calibration, which is each module&apos;s own (check any two-point corrections)</source>
        <translation>校准（每个模块各不相同；请检查两点修正）</translation>
    </message>
    <message>
        <source>jumper JP1 (1-2 dry contacts, 2-3 wet)</source>
        <translation>跳线 JP1（1-2 干接点，2-3 湿接点）</translation>
    </message>
    <message>
        <source>any jumpers</source>
        <translation>跳线（如有）</translation>
    </message>
    <message>
        <source>Not carried over: %1.</source>
        <translation>未转移的内容：%1。</translation>
    </message>
    <message>
        <source>power-on settings</source>
        <translation>上电配置</translation>
    </message>
    <message>
        <source>as stored</source>
        <translation>已存储的值</translation>
    </message>
    <message>
        <source>as restored</source>
        <translation>恢复后的值</translation>
    </message>
    <message>
        <source>%1 cannot be read from this module, and is left out.</source>
        <translation>无法从此模块读取 %1，已略过。</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>已略过 %1。%2</translation>
    </message>
    <message>
        <source>The watchdog was on in the backup, and is left off: it is enabled only when asked.</source>
        <translation>备份中看门狗为开启，这里保持关闭：只有明确要求时才会开启。</translation>
    </message>
    <message>
        <source>This module&apos;s EEPROM cannot be used, so the settings will not be stored for power-on.</source>
        <translation>此模块的 EEPROM 不可用，设置不会存为上电配置。</translation>
    </message>
    <message>
        <source>The settings are those of a %1, and this module is a %2.</source>
        <translation>这些设置属于 %1，而此模块是 %2。</translation>
    </message>
    <message>
        <source>The module forgot these at the power cycle, and will at every power cut, so the PLC should set them: %1.</source>
        <translation>模块重新上电后丢失了以下设置，且每次断电都会丢失，应由 PLC 设置：%1。</translation>
    </message>
    <message>
        <source>The module was reached on loopback, so it is not looked for at %1.</source>
        <translation>模块是通过回环地址连接的，因此不会到 %1 去找它。</translation>
    </message>
    <message>
        <source>The same module answers at %1.</source>
        <translation>同一模块已在 %1 应答。</translation>
    </message>
    <message>
        <source>The running %1 is not valid, so nothing is stored. %2</source>
        <translation>运行中的 %1 无效，因此不存储。%2</translation>
    </message>
    <message>
        <source>The bytes at %1 are neither blank nor valid settings. This module may use them for something else, so nothing is stored.</source>
        <translation>%1 处的字节既非空白也非有效设置。此模块可能另有用途，因此不存储。</translation>
    </message>
    <message>
        <source>These settings have no documented place in EEPROM, so a power cycle may lose them: %1.</source>
        <translation>以下设置在 EEPROM 中没有公开的存放位置，重新上电后可能丢失：%1。</translation>
    </message>
    <message>
        <source>The module accepted the write, but kept the old bytes (%1).</source>
        <translation>模块接受了写入，但仍保留原来的字节（%1）。</translation>
    </message>
    <message>
        <source>The module accepted the write, but reads back %1.</source>
        <translation>模块接受了写入，但回读为 %1。</translation>
    </message>
    <message>
        <source>The two readings must be at least 1 °C apart.</source>
        <translation>两个读数至少要相差 1 °C。</translation>
    </message>
    <message>
        <source>These points would scale readings by %1, which no working sensor needs. Check them, and the range.</source>
        <translation>这两点会把读数缩放 %1 倍，正常的传感器不会如此。请检查数值和量程。</translation>
    </message>
    <message>
        <source>It must be above zero.</source>
        <translation>必须大于零。</translation>
    </message>
    <message>
        <source>It must be C, F or K.</source>
        <translation>必须是 C、F 或 K。</translation>
    </message>
    <message>
        <source>No module has that name.</source>
        <translation>没有该名称的模块。</translation>
    </message>
    <message>
        <source>A %1 has no such point.</source>
        <translation>%1 没有此点。</translation>
    </message>
    <message>
        <source>A workspace holds %1 modules at most.</source>
        <translation>一个工作区最多 %1 个模块。</translation>
    </message>
    <message>
        <source>A module needs a name.</source>
        <translation>模块需要名称。</translation>
    </message>
    <message>
        <source>Another module is called &quot;%1&quot; already.</source>
        <translation>已有模块名为“%1”。</translation>
    </message>
    <message>
        <source>%1 is in the workspace already, as &quot;%2&quot;.</source>
        <translation>%1 已在工作区中，名为“%2”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is on the same bus with other settings.</source>
        <translation>“%1”在同一总线上，但参数不同。</translation>
    </message>
    <message>
        <source>Not applied yet. The module has %1.</source>
        <translation>尚未应用。模块中的值为 %1。</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Pick one of this computer&apos;s networks, or type 10.0.0.0/24 or 10.0.0.5-10.0.0.20</source>
        <translation>选择本机的一个网络，或输入 10.0.0.0/24、10.0.0.5-10.0.0.20</translation>
    </message>
    <message>
        <source>Our guess: %1</source>
        <translation>我们的推测：%1</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Show %1 in the trend</source>
        <translation>在趋势中显示 %1</translation>
    </message>
    <message>
        <source>After a backup, this will change on %1:</source>
        <translation>将先自动备份，然后对 %1 做以下更改：</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>已写入并回读。</translation>
    </message>
    <message>
        <source>Events lists every step. Running it again finishes the job.</source>
        <translation>每一步都列在“事件”中。再运行一次即可完成。</translation>
    </message>
    <message>
        <source>min %1  max %2</source>
        <translation>最小 %1  最大 %2</translation>
    </message>
    <message>
        <source>%1 old</source>
        <translation>%1前</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>raw %1</source>
        <translation>原始值 %1</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>No module with the MAC %1 answers in %2.</source>
        <translation>%2 中没有 MAC 为 %1 的模块应答。</translation>
    </message>
    <message>
        <source>Other devices do: %1.</source>
        <translation>有其他设备应答：%1。</translation>
    </message>
    <message>
        <source>Low reading</source>
        <translation>低点读数</translation>
    </message>
    <message>
        <source>Low true value</source>
        <translation>低点真实值</translation>
    </message>
    <message>
        <source>High reading</source>
        <translation>高点读数</translation>
    </message>
    <message>
        <source>High true value</source>
        <translation>高点真实值</translation>
    </message>
    <message>
        <source>Remove the correction of %1</source>
        <translation>删除 %1 的修正</translation>
    </message>
    <message>
        <source>Not in use: it needs all four numbers.</source>
        <translation>未启用：需要填写全部四个数。</translation>
    </message>
    <message>
        <source>Shown as %1, corrected</source>
        <translation>修正后显示为 %1</translation>
    </message>
    <message>
        <source>Reads now</source>
        <translation>当前读数</translation>
    </message>
    <message>
        <source>What the module read → what it should have read, in °C</source>
        <translation>模块的读数 → 应有的读数（°C）</translation>
    </message>
    <message>
        <source>Kept in the workspace. The module, and what a PLC reads, stay as they are.</source>
        <translation>保存在工作区中。模块本身及 PLC 读到的值不变。</translation>
    </message>
    <message>
        <source>Two-point correction</source>
        <translation>两点修正</translation>
    </message>
    <message>
        <source>All on</source>
        <translation>全部开</translation>
    </message>
    <message>
        <source>All off</source>
        <translation>全部关</translation>
    </message>
    <message>
        <source>Stopped: start it under Settings</source>
        <translation>已停止：请在“设置”中启动</translation>
    </message>
    <message>
        <source>Measuring frequency</source>
        <translation>正在测频</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>Overflow</source>
        <translation>溢出</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>复位</translation>
    </message>
    <message>
        <source>The alarm drives it.</source>
        <translation>由报警控制。</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Clear alarm</source>
        <translation>清除报警</translation>
    </message>
    <message>
        <source>Our guess: of a counter, the display shows the last five digits.</source>
        <translation>我们的推测：数码管显示计数器的后五位。</translation>
    </message>
    <message>
        <source>such as 12.5</source>
        <translation>例如 12.5</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>数码管</translation>
    </message>
    <message>
        <source>Source:</source>
        <translation>通道：</translation>
    </message>
    <message>
        <source>To show your own text, change the source under Settings.</source>
        <translation>要显示自己的文本，请在“设置”中更改显示通道。</translation>
    </message>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>方式</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>门控</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>初始值</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>滤波</translation>
    </message>
    <message>
        <source>Shortest high</source>
        <translation>最小高电平宽度</translation>
    </message>
    <message>
        <source>Shortest low</source>
        <translation>最小低电平宽度</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>测频</translation>
    </message>
    <message>
        <source>Gate time</source>
        <translation>闸门时间</translation>
    </message>
    <message>
        <source>Alarm on counter 0</source>
        <translation>计数器 0 报警</translation>
    </message>
    <message>
        <source>Alarm on counter 1</source>
        <translation>计数器 1 报警</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>动作</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>High limit (DO0)</source>
        <translation>上限（DO0）</translation>
    </message>
    <message>
        <source>Counter 0 limit (DO0)</source>
        <translation>计数器 0 上限（DO0）</translation>
    </message>
    <message>
        <source>High-high limit (DO1)</source>
        <translation>上上限（DO1）</translation>
    </message>
    <message>
        <source>Counter 1 limit (DO1)</source>
        <translation>计数器 1 上限（DO1）</translation>
    </message>
    <message>
        <source>Non-isolated inputs</source>
        <translation>非隔离输入</translation>
    </message>
    <message>
        <source>The module has not answered yet.</source>
        <translation>模块尚未应答。</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>标识</translation>
    </message>
    <message>
        <source>Requests: %1. Refused: %2. Unanswered: %3. Garbled: %4.
Round trip: last %5 ms, mean %6 ms, worst %7 ms.</source>
        <translation>请求 %1，被拒绝 %2，无应答 %3，乱码 %4。
往返时间：最近 %5 ms，平均 %6 ms，最长 %7 ms。</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>链路</translation>
    </message>
    <message>
        <source>raw request</source>
        <translation>原始请求</translation>
    </message>
    <message>
        <source>Raw request</source>
        <translation>原始请求</translation>
    </message>
    <message>
        <source>This may change the module, and none of our checks apply to it:
%1</source>
        <translation>这可能改变模块，且不经过我们的任何检查：
%1</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>发送</translation>
    </message>
    <message>
        <source>Command, wait and body</source>
        <translation>命令、等待位和正文</translation>
    </message>
    <message>
        <source>Function code and data, in hex</source>
        <translation>功能码和数据，十六进制</translation>
    </message>
    <message>
        <source>(corrected)</source>
        <translation>（已修正）</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>原始值</translation>
    </message>
    <message>
        <source>Filter the points</source>
        <translation>筛选点</translation>
    </message>
    <message>
        <source>Filter by name, label or address</source>
        <translation>按名称、标签或地址筛选</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Power-on</source>
        <translation>上电值</translation>
    </message>
    <message>
        <source>Safe</source>
        <translation>安全值</translation>
    </message>
    <message>
        <source>Pulse train</source>
        <translation>脉冲输出</translation>
    </message>
    <message>
        <source>Relays</source>
        <translation>继电器</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Copy to all</source>
        <translation>复制到全部</translation>
    </message>
    <message>
        <source>Give all channels the settings of %1</source>
        <translation>将 %1 的设置用于所有通道</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>高电平宽度</translation>
    </message>
    <message>
        <source>Off time</source>
        <translation>低电平宽度</translation>
    </message>
    <message>
        <source>At power-on</source>
        <translation>上电值</translation>
    </message>
    <message>
        <source>Safe state</source>
        <translation>安全值</translation>
    </message>
    <message>
        <source>Latching</source>
        <translation>锁存</translation>
    </message>
    <message>
        <source>Counted edge</source>
        <translation>计数边沿</translation>
    </message>
    <message>
        <source>Jumper JP1 chooses the contacts: 1-2 for dry, 2-3 for wet.</source>
        <translation>跳线 JP1 选择输入方式：1-2 为干接点，2-3 为湿接点。</translation>
    </message>
    <message>
        <source>File 0: factory</source>
        <translation>文件 0：出厂</translation>
    </message>
    <message>
        <source>File 1: network</source>
        <translation>文件 1：网络</translation>
    </message>
    <message>
        <source>File %1: power-on</source>
        <translation>文件 %1：上电配置</translation>
    </message>
    <message>
        <source>File %1</source>
        <translation>文件 %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a scale for %2. It takes a number above zero.</source>
        <translation>“%1”不是 %2 的有效系数，应为大于零的数。</translation>
    </message>
    <message>
        <source>scale</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>One count is</source>
        <translation>每个计数相当于</translation>
    </message>
    <message>
        <source>Labels and scales are kept in the workspace, not in the module.</source>
        <translation>标签和系数保存在工作区中，不写入模块。</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>实时</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Calibration</source>
        <translation>校准</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>EEPROM</source>
        <translation>EEPROM</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Diagnostics</source>
        <translation>诊断</translation>
    </message>
    <message>
        <source>Temperature unit</source>
        <translation>温度单位</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>传感器</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>%1 to %2 °C</source>
        <translation>%1 至 %2 °C</translation>
    </message>
    <message>
        <source>Reset min and max</source>
        <translation>重置最小和最大值</translation>
    </message>
    <message>
        <source>station %1, %2</source>
        <translation>站号 %1，%2</translation>
    </message>
    <message>
        <source>Trying %1…</source>
        <translation>正在尝试%1…</translation>
    </message>
    <message>
        <source>Verified: the module answers as %1.</source>
        <translation>已验证：模块以%1 应答。</translation>
    </message>
    <message>
        <source>No answer yet as %1. The switches count only at power-on, so cycle the module&apos;s power. We keep trying.</source>
        <translation>以%1 尚无应答。拨码开关只在上电时生效，请将模块重新上电。我们会继续尝试。</translation>
    </message>
    <message>
        <source>Connect with these settings</source>
        <translation>用这些参数连接</translation>
    </message>
    <message>
        <source>1. Power the module off.
2. Set C1 ON and C2 OFF.
3. Power it on for a few seconds, then off.
4. Set C2 back to ON, and power it on.
5. Connect with these settings.</source>
        <translation>1. 模块断电。
2. C1 拨到 ON，C2 拨到 OFF。
3. 上电几秒钟，再断电。
4. C2 拨回 ON，然后上电。
5. 用这些参数连接。</translation>
    </message>
    <message>
        <source>1. Power the module off.
2. Set the switches as shown.
3. Power it on.
4. Connect with these settings.</source>
        <translation>1. 模块断电。
2. 按图设置拨码开关。
3. 上电。
4. 用这些参数连接。</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>拨码开关</translation>
    </message>
    <message>
        <source>Show the factory reset</source>
        <translation>查看如何恢复出厂设置</translation>
    </message>
    <message>
        <source>Use on this bus</source>
        <translation>用于此总线</translation>
    </message>
    <message>
        <source>These say how this computer talks to every station on the port; they change no module. Framing, format, sum, 600 baud and stations above 31 are set in a module only by the vendor&apos;s software, whose protocol is not published.</source>
        <translation>这些参数决定本机如何与该串口上的所有站通信，不会改变任何模块。帧格式、协议格式、和校验、600 波特率和大于 31 的站号只能用厂家软件写入模块，其协议未公开。</translation>
    </message>
    <message>
        <source>Serial settings of the bus</source>
        <translation>总线的串口参数</translation>
    </message>
    <message>
        <source>%1 is %2, stored %3</source>
        <translation>%1 为 %2，存储值为 %3</translation>
    </message>
    <message>
        <source>Without this program&apos;s feeding, the watchdog trips within %1 ms unless a PLC feeds it. %2</source>
        <translation>本程序不喂狗时，除非 PLC 在喂，否则看门狗将在 %1 ms 内溢出。%2</translation>
    </message>
    <message>
        <source>Feed the watchdog from this computer</source>
        <translation>由本机喂看门狗</translation>
    </message>
    <message>
        <source>Writes a feed at a third of the timeout, also after writes are locked again. This hides a PLC that has stopped.
%1</source>
        <translation>每隔超时时间的三分之一喂狗一次，重新锁定写入后仍会继续。这会掩盖 PLC 已停止的情况。
%1</translation>
    </message>
    <message>
        <source>Stop feeding</source>
        <translation>停止喂狗</translation>
    </message>
    <message>
        <source>Test…</source>
        <translation>测试…</translation>
    </message>
    <message>
        <source>Enable the watchdog under Settings first.</source>
        <translation>请先在“设置”中开启看门狗。</translation>
    </message>
    <message>
        <source>Clear the trip first.</source>
        <translation>请先清除溢出。</translation>
    </message>
    <message>
        <source>Stops feeding, and shows the trip and the safe states.</source>
        <translation>停止喂狗，并显示溢出和安全值。</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>使能</translation>
    </message>
    <message>
        <source>Feed from here</source>
        <translation>由本机喂狗</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>超时溢出</translation>
    </message>
    <message>
        <source>Clear…</source>
        <translation>清除…</translation>
    </message>
    <message>
        <source>Rebooted</source>
        <translation>已重启</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>确认</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>超时时间</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>报警中</translation>
    </message>
    <message>
        <source>Active, acknowledged</source>
        <translation>报警中，已确认</translation>
    </message>
    <message>
        <source>Cleared, not acknowledged</source>
        <translation>已恢复，未确认</translation>
    </message>
    <message>
        <source>No readings</source>
        <translation>无读数</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>正常</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延时</translation>
    </message>
    <message>
        <source>Last raised</source>
        <translation>最近报警</translation>
    </message>
    <message>
        <source>No alarms yet. Add limits on a reading, a state of an input, or a module going offline.</source>
        <translation>还没有报警。可以为读数添加限值，也可以监视输入状态或模块离线。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>全部确认</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Alarms: %1</source>
        <translation>报警：%1</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>Reboot</source>
        <translation>重启</translation>
    </message>
    <message>
        <source>Watchdog trip</source>
        <translation>看门狗溢出</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Notice</source>
        <translation>通知</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>→ sent</source>
        <translation>→ 发送</translation>
    </message>
    <message>
        <source>← received</source>
        <translation>← 接收</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>What</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>原值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Every write, outage, reboot and watchdog trip is listed here, and kept in %1.</source>
        <translation>每次写入、离线、重启和看门狗溢出都列在这里，并保存在 %1。</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>往返时间</translation>
    </message>
    <message>
        <source>Every frame to and from the modules is listed here.</source>
        <translation>与模块之间的每一帧都列在这里。</translation>
    </message>
    <message>
        <source>* corrected</source>
        <translation>* 已修正</translation>
    </message>
    <message>
        <source>connecting</source>
        <translation>正在连接</translation>
    </message>
    <message>
        <source>online</source>
        <translation>在线</translation>
    </message>
    <message>
        <source>not answering</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>model not known yet</source>
        <translation>型号尚未知</translation>
    </message>
    <message>
        <source>%1, simulated</source>
        <translation>%1，仿真</translation>
    </message>
    <message>
        <source>%1, inferred</source>
        <translation>%1，推断</translation>
    </message>
    <message>
        <source>No polls yet</source>
        <translation>还没有数据</translation>
    </message>
    <message>
        <source>%1 from %2</source>
        <translation>%1，自 %2 起</translation>
    </message>
    <message>
        <source>with simulated modules</source>
        <translation>含仿真模块</translation>
    </message>
    <message>
        <source>Finds, watches and operates ART DAM I/O modules.</source>
        <translation>查找、监视和操作阿尔泰 DAM I/O 模块。</translation>
    </message>
    <message>
        <source>Add one simulated module of each model.</source>
        <translation>每种型号添加一个仿真模块。</translation>
    </message>
    <message>
        <source>A workspace to open instead of the last one, or a .damrec recording.</source>
        <translation>要打开的工作区（代替上次的），或 .damrec 记录文件。</translation>
    </message>
    <message>
        <source>Address range</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>The module keeps closing the connection.</source>
        <translation>模块反复关闭连接。</translation>
    </message>
    <message>
        <source>%1 is in use by another copy of this program. If none is running, on any computer that shares the folder, delete %2.</source>
        <translation>%1 正被本程序的另一个实例使用。如果共用此文件夹的所有计算机上都没有实例在运行，请删除 %2。</translation>
    </message>
    <message>
        <source>It may hold %1 entries at most.</source>
        <translation>最多只能有 %1 项。</translation>
    </message>
    <message>
        <source>It must be six bytes, such as 02:11:22:33:44:55.</source>
        <translation>必须是六个字节，例如 02:11:22:33:44:55。</translation>
    </message>
    <message>
        <source>All of them are refused.</source>
        <translation>全部被拒绝。</translation>
    </message>
    <message>
        <source>These answer: %1.</source>
        <translation>这些地址有应答：%1。</translation>
    </message>
    <message>
        <source>Unit id %1 is answered.</source>
        <translation>单元号 %1 有应答。</translation>
    </message>
    <message>
        <source>Unit id %1 is not answered.</source>
        <translation>单元号 %1 无应答。</translation>
    </message>
    <message>
        <source>It serves two at once, so a PLC can stay connected.</source>
        <translation>可同时接受两个连接，PLC 可以保持连接。</translation>
    </message>
    <message>
        <source>It serves one at a time: a PLC and this program shut each other out.</source>
        <translation>一次只接受一个连接：PLC 与本程序会互相排斥。</translation>
    </message>
    <message>
        <source>It refuses the addresses that mark the other models.</source>
        <translation>模块拒绝用于识别其他型号的地址。</translation>
    </message>
    <message>
        <source>Any unit id is accepted.</source>
        <translation>接受任何单元号。</translation>
    </message>
    <message>
        <source>It serves one connection, and perhaps no second.</source>
        <translation>接受一个连接，可能不接受第二个。</translation>
    </message>
    <message>
        <source>Guesses that hold: %1. Wrong: %2. Undecided: %3. Needing a bench test: %4.</source>
        <translation>成立的推测：%1。错误：%2。无法判定：%3。需台架试验：%4。</translation>
    </message>
    <message>
        <source>This module is simulated, so that proves nothing about hardware.</source>
        <translation>这是仿真模块，结果不能说明真实硬件的情况。</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>WRONG</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>无法判定</translation>
    </message>
    <message>
        <source>bench test</source>
        <translation>需台架试验</translation>
    </message>
    <message>
        <source>Every address that we take from the manual answers.</source>
        <translation>我们取自手册的每个地址都有应答。</translation>
    </message>
    <message>
        <source>All %1 blocks answer.</source>
        <translation>%1 个地址段全部有应答。</translation>
    </message>
    <message>
        <source>These do not: %1.</source>
        <translation>这些没有应答：%1。</translation>
    </message>
    <message>
        <source>Settings and outputs hold only values that we know.</source>
        <translation>设置和输出中只有我们已知的值。</translation>
    </message>
    <message>
        <source>All of them do.</source>
        <translation>全部符合。</translation>
    </message>
    <message>
        <source>EEPROM is eight files of 1024 bytes, and all can be read.</source>
        <translation>EEPROM 有八个 1024 字节的文件，且都可读取。</translation>
    </message>
    <message>
        <source>Files read whole: %1.</source>
        <translation>完整读出的文件数：%1。</translation>
    </message>
    <message>
        <source>A stored word, as it travels, equals its register.</source>
        <translation>存储的字按传输顺序与其寄存器相等。</translation>
    </message>
    <message>
        <source>The stored block cannot be read.</source>
        <translation>无法读取存储块。</translation>
    </message>
    <message>
        <source>%1 is stored as %2</source>
        <translation>%1 的存储值为 %2</translation>
    </message>
    <message>
        <source>Running and stored differ: %1. Power-cycle the module and check again.</source>
        <translation>运行值与存储值不同：%1。请将模块重新上电后再检查。</translation>
    </message>
    <message>
        <source>Running and stored agree.</source>
        <translation>运行值与存储值一致。</translation>
    </message>
    <message>
        <source>Both are all zeros, which agree in any layout.</source>
        <translation>两者全为零，在任何结构下都一致。</translation>
    </message>
    <message>
        <source>No bit is set beyond the last channel.</source>
        <translation>最后一个通道之后没有置位的位。</translation>
    </message>
    <message>
        <source>%1 has the bits %2 set, beyond the last channel.</source>
        <translation>%1 中超出最后一个通道的位 %2 被置位。</translation>
    </message>
    <message>
        <source>A raw reading is at most 65535, low word first.</source>
        <translation>原始值不超过 65535，低字在前。</translation>
    </message>
    <message>
        <source>File 0 holds the factors as their registers do.</source>
        <translation>文件 0 中系数的存放方式与寄存器相同。</translation>
    </message>
    <message>
        <source>Running: %1. Stored: %2.</source>
        <translation>运行值：%1。存储值：%2。</translation>
    </message>
    <message>
        <source>Not detected, so what depends on it is never written.</source>
        <translation>未能检测出来，因此依赖于它的内容一律不写入。</translation>
    </message>
    <message>
        <source>The version string names the model.</source>
        <translation>版本信息中写有型号。</translation>
    </message>
    <message>
        <source>EEPROM record numbers count bytes, or else words.</source>
        <translation>EEPROM 记录号按字节计，否则按字计。</translation>
    </message>
    <message>
        <source>The version string reads right in one byte order.</source>
        <translation>版本信息只在一种字节顺序下可读。</translation>
    </message>
    <message>
        <source>File 1 has one of the two layouts that we know.</source>
        <translation>文件 1 是我们已知的两种结构之一。</translation>
    </message>
    <message>
        <source>The factory settings are %1.</source>
        <translation>出厂参数为 %1。</translation>
    </message>
    <message>
        <source>It answers the standard&apos;s read, and needs no ACK after its reply.</source>
        <translation>模块应答标准的读命令，应答后不需要 ACK。</translation>
    </message>
    <message>
        <source>The widest Pt100 range ends at 600 °C, not 850 °C.</source>
        <translation>Pt100 最宽量程的上限是 600 °C，不是 850 °C。</translation>
    </message>
    <message>
        <source>Display sources 0 and 1 are the counters.</source>
        <translation>显示来源 0 和 1 是两个计数器。</translation>
    </message>
    <message>
        <source>The standard&apos;s WW frame sets all eight outputs.</source>
        <translation>标准的 WW 报文可设置全部八路输出。</translation>
    </message>
    <message>
        <source>New network settings take effect at the next power cycle.</source>
        <translation>新的网络参数在下次上电时生效。</translation>
    </message>
    <message>
        <source>A power cycle loads the stored settings, and loses the others.</source>
        <translation>重新上电时载入已存储的设置，其余设置丢失。</translation>
    </message>
    <message>
        <source>The power cycle will undo settings that are not stored: %1. To keep them, store them for power-on first.</source>
        <translation>重新上电会撤销尚未存储的设置：%1。如需保留，请先存为上电配置。</translation>
    </message>
    <message>
        <source>%1 (old)</source>
        <translation>%1（旧值）</translation>
    </message>
    <message>
        <source>ALARM.</source>
        <translation>报警！</translation>
    </message>
    <message>
        <source>Tries each guess about the hardware that reads can check. Nothing is written.</source>
        <translation>检验每一条可通过读取来验证的硬件推测。不写入任何内容。</translation>
    </message>
    <message>
        <source>input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>expert</source>
        <translation>专家</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>没有符合筛选条件的内容。</translation>
    </message>
    <message>
        <source>not polled</source>
        <translation>未轮询</translation>
    </message>
    <message>
        <source>watchdog tripped</source>
        <translation>看门狗溢出</translation>
    </message>
    <message>
        <source>Changed in the plan after it was written: %1.</source>
        <translation>写入之后计划中又有更改：%1。</translation>
    </message>
    <message>
        <source>Not tried while the watchdog is enabled.</source>
        <translation>看门狗已使能，未做此项检查。</translation>
    </message>
    <message>
        <source>counter alarm</source>
        <translation>计数器报警</translation>
    </message>
    <message>
        <source>The module is occupied: %1. Try again in a moment.</source>
        <translation>模块正忙：%1。请稍后再试。</translation>
    </message>
    <message>
        <source>A gateway answers, but the module does not: %1. Check the unit id, and the module&apos;s power and cable.</source>
        <translation>网关有应答，但模块没有：%1。请检查单元号，以及模块的电源和电缆。</translation>
    </message>
    <message>
        <source>The module reports a fault: %1.</source>
        <translation>模块报告故障：%1。</translation>
    </message>
    <message>
        <source>The pause must be 0 to %1 ms.</source>
        <translation>间隔必须在 0 到 %1 ms 之间。</translation>
    </message>
    <message>
        <source>The wait digit must be 0 to %1.</source>
        <translation>等待位必须在 0 到 %1 之间。</translation>
    </message>
    <message>
        <source>%1 holds a value that this program does not know. %2 The new value may mean something else to this module, and only a raw request can write the old one back.</source>
        <translation>%1 的值是本程序不认识的。%2 新值对此模块可能另有含义，而且只能用原始请求写回旧值。</translation>
    </message>
    <message>
        <source>Register %1 has bits set that this program does not know (%2). They are kept, but our guess about this register may be wrong. Check the effect of this write on the module.</source>
        <translation>寄存器 %1 中有本程序不认识的位被置位（%2）。这些位会保留，但我们对该寄存器的推测可能有误。请检查此次写入对模块的影响。</translation>
    </message>
    <message>
        <source>%1 holds %2, which is above 5 V in steps of 0.1 V. This module may use another unit, and the new value may give another voltage.</source>
        <translation>%1 的值是 %2，按每级 0.1 V 计算已超过 5 V。此模块可能使用别的单位，新值可能对应别的电压。</translation>
    </message>
    <message>
        <source>The watchdog has tripped, so the outputs should be in their safe states. This takes %1 out of the safe state, and the watchdog does not act again until the trip is cleared.</source>
        <translation>看门狗已溢出，输出应处于安全值。此操作会使 %1 离开安全值，而在清除溢出之前看门狗不会再次动作。</translation>
    </message>
    <message>
        <source>Before storing for power-on</source>
        <translation>存为上电配置之前</translation>
    </message>
    <message>
        <source>Its bytes would look like a slope near 1 in the other word order. Change it by 0.01 %.</source>
        <translation>按另一种字序看，它的字节像是接近 1 的斜率。请将它改变 0.01 %。</translation>
    </message>
    <message>
        <source>A factor&apos;s size is between 0.000001 and 1000000; only the zero factor may be 0.</source>
        <translation>系数的绝对值应在 0.000001 到 1000000 之间；只有零点系数可以为 0。</translation>
    </message>
    <message>
        <source>%1 is not a value for %2. %3</source>
        <translation>%1 不是 %2 的有效值。%3</translation>
    </message>
    <message>
        <source>The running %1 reads %2, which is not a plausible factor.</source>
        <translation>运行中的 %1 读数为 %2，不是合理的系数。</translation>
    </message>
    <message>
        <source>The stored %1 reads %2, which is not a plausible factor.</source>
        <translation>已存储的 %1 读数为 %2，不是合理的系数。</translation>
    </message>
    <message>
        <source>It is none in the other word order either, so this module may keep its factors in another form or place than we guess.</source>
        <translation>按另一种字序也不合理，因此此模块保存系数的形式或位置可能与我们的推测不同。</translation>
    </message>
    <message>
        <source>The stored %1 cannot be read. Nothing was written.</source>
        <translation>无法读取已存储的 %1。未写入任何内容。</translation>
    </message>
    <message>
        <source>The factors have changed since they were read. Nothing was written.</source>
        <translation>系数在读取之后已改变。未写入任何内容。</translation>
    </message>
    <message>
        <source>Stored IP address</source>
        <translation>已存储的 IP 地址</translation>
    </message>
    <message>
        <source>Stored mask</source>
        <translation>已存储的子网掩码</translation>
    </message>
    <message>
        <source>Stored gateway</source>
        <translation>已存储的网关</translation>
    </message>
    <message>
        <source>Stored Modbus port</source>
        <translation>已存储的 Modbus 端口</translation>
    </message>
    <message>
        <source>Stored web port</source>
        <translation>已存储的网页端口</translation>
    </message>
    <message>
        <source>Not compared: the switches of a %1 cannot be read, and it has no other settings.</source>
        <translation>未比较：%1 的拨码开关无法读取，而它没有其他设置。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Not compared, as neither side has a valid value: %1.</source>
        <translation>未比较，因为双方都没有有效值：%1。</translation>
    </message>
    <message>
        <source>the stored network settings</source>
        <translation>已存储的网络参数</translation>
    </message>
    <message>
        <source>the stored calibration factors</source>
        <translation>已存储的校准系数</translation>
    </message>
    <message>
        <source>the power-on settings</source>
        <translation>上电配置</translation>
    </message>
    <message>
        <source>Not compared, as EEPROM file %1 could not be read: %2.</source>
        <translation>未比较，因为无法读取 EEPROM 文件 %1：%2。</translation>
    </message>
    <message>
        <source>Not compared, as their layout is not recognised: %1.</source>
        <translation>未比较，因为无法识别其布局：%1。</translation>
    </message>
    <message>
        <source>EEPROM file %1, from byte %2</source>
        <translation>EEPROM 文件 %1，自字节 %2 起</translation>
    </message>
    <message>
        <source>puts it back</source>
        <translation>会恢复</translation>
    </message>
    <message>
        <source>only with its address</source>
        <translation>仅在连同地址时</translation>
    </message>
    <message>
        <source>only if asked to enable it</source>
        <translation>仅在要求开启时</translation>
    </message>
    <message>
        <source>does not put it back</source>
        <translation>不会恢复</translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation>差异：%1 项。</translation>
    </message>
    <message>
        <source>No setting differs.</source>
        <translation>设置没有差异。</translation>
    </message>
    <message>
        <source>No difference was found, but not everything was compared.</source>
        <translation>未发现差异，但并非所有内容都已比较。</translation>
    </message>
    <message>
        <source>The other side is another module: the MACs differ.</source>
        <translation>对方是另一个模块：MAC 不同。</translation>
    </message>
    <message>
        <source>A MAC is missing, so the other side may be another module.</source>
        <translation>缺少 MAC，因此对方可能是另一个模块。</translation>
    </message>
    <message>
        <source>Stored network settings, power-on settings and calibration factors are listed only as notes.</source>
        <translation>已存储的网络参数、上电配置和校准系数仅作为备注列出。</translation>
    </message>
    <message>
        <source>Storing for power-on: %1</source>
        <translation>正在存为上电配置：%1</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1（原为 %2）</translation>
    </message>
    <message>
        <source>correction outdated</source>
        <translation>修正已失效</translation>
    </message>
    <message>
        <source>Writes are locked</source>
        <translation>写入已锁定</translation>
    </message>
    <message>
        <source>All stations on %1 share the serial settings. This change also applies to: %2.</source>
        <translation>%1 上的所有站共用串口参数。此更改也适用于：%2。</translation>
    </message>
    <message>
        <source>Change the whole bus</source>
        <translation>更改整条总线</translation>
    </message>
    <message>
        <source>Change the bus</source>
        <translation>更改总线</translation>
    </message>
    <message>
        <source>Use this correction again, with the present range and factors</source>
        <translation>在当前量程和系数下重新使用此修正</translation>
    </message>
    <message>
        <source>(correction outdated)</source>
        <translation>（修正已失效）</translation>
    </message>
    <message>
        <source>Enable without feeding</source>
        <translation>开启，不喂狗</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Enable and feed from here</source>
        <translation>开启并由本机喂狗</translation>
    </message>
    <message>
        <source>settings lost</source>
        <translation>设置丢失</translation>
    </message>
    <message>
        <source>Pump relays</source>
        <translation>水泵继电器</translation>
    </message>
    <message>
        <source>Pump</source>
        <translation>水泵</translation>
    </message>
    <message>
        <source>Flow meter</source>
        <translation>流量计</translation>
    </message>
    <message>
        <source>Door contacts</source>
        <translation>门磁开关</translation>
    </message>
    <message>
        <source>Oven RTD</source>
        <translation>烘箱热电阻</translation>
    </message>
    <message>
        <source>Inlet</source>
        <translation>入口</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Line counter</source>
        <translation>产线计数器</translation>
    </message>
    <message>
        <source>Valves</source>
        <translation>阀门</translation>
    </message>
    <message>
        <source>Exception: %1</source>
        <translation>异常：%1</translation>
    </message>
    <message>
        <source>The settings are stored. Power-cycle the module; it should then answer at %1.</source>
        <translation>参数已存储。请给模块重新上电；之后它应在 %1 应答。</translation>
    </message>
    <message>
        <source>Nothing differed, so nothing was written.</source>
        <translation>没有差异，因此未写入任何内容。</translation>
    </message>
    <message>
        <source>Events lists every step.</source>
        <translation>“事件”中列出了每一步。</translation>
    </message>
    <message>
        <source>The bus changes from %1 to %2. Any of those stations that is not set the same way will be offline. Their outputs stay as they are.</source>
        <translation>总线将从 %1 改为 %2。其中设置不相同的站将会离线。它们的输出保持不变。</translation>
    </message>
    <message>
        <source>It is not known here. Allowed: %1.</source>
        <translation>此处没有这个键。允许：%1。</translation>
    </message>
    <message>
        <source>%1 is not a log, and is left as it is.</source>
        <translation>%1 不是日志文件，未作改动。</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>无法写入 %1：%2。</translation>
    </message>
    <message>
        <source>our guess</source>
        <translation>我们的推测</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>已检测</translation>
    </message>
    <message>
        <source>set by you</source>
        <translation>由你设置</translation>
    </message>
    <message>
        <source>The reboot flag is still set. This module does not clear it in the way that we guess, so the flag cannot show a later reboot.</source>
        <translation>重启标志仍未清除。此模块不按我们推测的方式清除它，因此该标志无法显示以后的重启。</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>it speaks Modbus, but is not recognised as a known model</source>
        <translation>它使用 Modbus，但未被识别为已知型号</translation>
    </message>
    <message>
        <source>it could be any of %1</source>
        <translation>可能是 %1 中的任何一个</translation>
    </message>
    <message>
        <source>The module does not name itself; that it is a %1 was only inferred. Confirm the model%2 before writing.</source>
        <translation>模块没有报告自己的型号；%1 只是推断。写入前请确认型号%2。</translation>
    </message>
    <message>
        <source>The module could be any of %1: neither its version string nor its addresses tell which. Read its label, and name its model%2.</source>
        <translation>此模块可能是 %1 中的任何一个：版本信息和地址都无法区分。请查看铭牌并指定型号%2。</translation>
    </message>
    <message>
        <source>A Modbus device answers, but it is foreign: it names none of our models, and its addresses do not tell. If it is one, name its model%1.</source>
        <translation>有 Modbus 设备应答，但不是已知设备：它没有报告任何已知型号，地址也无法判断。如果它是已知型号，请指定型号%1。</translation>
    </message>
    <message>
        <source>not certain</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>The module&apos;s power-on settings are blank. Store its running settings first%2, then set %1.</source>
        <translation>模块的上电设置为空。请先存储运行中的设置%2，再设置 %1。</translation>
    </message>
    <message>
        <source>The first channel has the new range, but the others (from %1 on) may not. %2</source>
        <translation>第一个通道已使用新量程，但其他通道（自 %1 起）可能没有。%2</translation>
    </message>
    <message>
        <source>A range for each channel has no copies.</source>
        <translation>每通道独立的量程没有副本。</translation>
    </message>
    <message>
        <source>Channel # range</source>
        <translation>通道 # 量程</translation>
    </message>
    <message>
        <source>The span of this channel.</source>
        <translation>此通道的量程。</translation>
    </message>
    <message>
        <source>The sensor type and span of all channels.</source>
        <translation>所有通道的传感器类型和量程。</translation>
    </message>
    <message>
        <source>The span of all channels.</source>
        <translation>所有通道的量程。</translation>
    </message>
    <message>
        <source>Its &quot;low&quot; and &quot;high&quot; must be whole numbers, in rising order, that fit in %1 bits. A &quot;low&quot; below 0 means two&apos;s complement.</source>
        <translation>其 &quot;low&quot; 和 &quot;high&quot; 必须是递增的整数，且不超过 %1 位。&quot;low&quot; 小于 0 表示补码。</translation>
    </message>
    <message>
        <source>A reading at an end of the span, other than 0, may lie beyond it.</source>
        <translation>位于量程端点（0 除外）的读数，实际值可能已超出量程。</translation>
    </message>
    <message>
        <source>It needs either a &quot;range&quot; that the module holds, or a fixed &quot;scale&quot;.</source>
        <translation>需要模块保存的 &quot;range&quot; 或固定的 &quot;scale&quot;，二者选一。</translation>
    </message>
    <message>
        <source>The factory&apos;s calibration of all channels.</source>
        <translation>所有通道的出厂校准。</translation>
    </message>
    <message>
        <source>The float is low word first, unless only the other order gives a slope near 1.</source>
        <translation>浮点数低字在前，除非只有另一种顺序得到接近 1 的斜率。</translation>
    </message>
    <message>
        <source>1 RTD input</source>
        <translation>1 路热电阻输入</translation>
    </message>
    <message>
        <source>%1 RTD inputs</source>
        <translation>%1 路热电阻输入</translation>
    </message>
    <message>
        <source>1 analog input</source>
        <translation>1 路模拟量输入</translation>
    </message>
    <message>
        <source>%1 analog inputs</source>
        <translation>%1 路模拟量输入</translation>
    </message>
    <message>
        <source>The module&apos;s present range code, %1, does not fit the setting %2. After a write the readings could look valid and be wrong, so the range is left alone. Take that setting back.</source>
        <translation>模块当前的量程代码 %1 与设置 %2 不符。写入后读数可能看似有效却是错的，因此不改动量程。请取消该设置。</translation>
    </message>
    <message>
        <source>The module&apos;s present range code, %1, is not in the manual&apos;s table as we read it. Its codes may mean other ranges, and this program cannot write %1 back by name.</source>
        <translation>按我们的理解，模块当前的量程代码 %1 不在说明书的表中。它的代码可能表示其他量程，且本程序无法按名称写回 %1。</translation>
    </message>
    <message>
        <source>It must be above &quot;low&quot;, and both within ±1000000000.</source>
        <translation>必须大于 &quot;low&quot;，且两者都在 ±1000000000 以内。</translation>
    </message>
    <message>
        <source>%1 to %2 %3</source>
        <translation>%1 至 %2 %3</translation>
    </message>
    <message>
        <source>It must list at least one choice.</source>
        <translation>至少要列出一个选项。</translation>
    </message>
    <message>
        <source>The manual&apos;s codes are hexadecimal, unless the module holds a decimal one.</source>
        <translation>说明书中的代码为十六进制，除非模块中保存的是十进制代码。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout counts milliseconds.</source>
        <translation>看门狗超时时间以毫秒计。</translation>
    </message>
    <message>
        <source>Only a feed restarts the watchdog&apos;s timer.</source>
        <translation>只有喂狗才会重启看门狗计时。</translation>
    </message>
    <message>
        <source>A trip puts the relays in their safe state.</source>
        <translation>溢出时继电器进入安全值。</translation>
    </message>
    <message>
        <source>Without a feed, the watchdog trips and sets its flag.</source>
        <translation>不喂狗时，看门狗溢出并置位标志。</translation>
    </message>
    <message>
        <source>Writing bit 15 as 0 acknowledges a reboot.</source>
        <translation>将第 15 位写为 0 即确认重启。</translation>
    </message>
    <message>
        <source>Function 16 writes the factors, and a 0 lifts file 0&apos;s protection.</source>
        <translation>用功能码 16 写入系数，写 0 可解除文件 0 的保护。</translation>
    </message>
    <message>
        <source>The gate setting is about the GATE terminal.</source>
        <translation>门控设置针对 GATE 端子。</translation>
    </message>
    <message>
        <source>%1 is built in. Choose another name, or add &quot;replaces_built_in&quot;: true.</source>
        <translation>%1 是内置型号。请换一个名称，或加上 &quot;replaces_built_in&quot;: true。</translation>
    </message>
    <message>
        <source>No built-in model has this file&apos;s name.</source>
        <translation>没有与此文件同名的内置型号。</translation>
    </message>
    <message>
        <source>FX-LINK carries no name, so only the built-in station can speak it.</source>
        <translation>FX-LINK 不传送型号名称，因此只有内置的从站可以使用它。</translation>
    </message>
    <message>
        <source>%1 is left out: %2 describes the %3 already.</source>
        <translation>已跳过 %1：%2 已经描述了 %3。</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; is missing on this computer. Put its model file into %2, and start again.</source>
        <translation>本机缺少型号“%1”。请将其型号文件放入 %2，然后重新启动。</translation>
    </message>
    <message>
        <source>%1 is not a folder that can be read, so it gives no models.</source>
        <translation>%1 不是可读取的文件夹，因此没有从中加载型号。</translation>
    </message>
    <message>
        <source>The stored word equals register %1; a blank one means off.</source>
        <translation>存储的字与寄存器 %1 相同；空白表示关。</translation>
    </message>
    <message>
        <source>DO%1: No alarm assigned, but locked while the other output has one.</source>
        <translation>DO%1：未分配报警，但另一路输出有报警，故被锁定。</translation>
    </message>
    <message>
        <source>DO%1: No alarm assigned; manual control.</source>
        <translation>DO%1：未分配报警；手动控制。</translation>
    </message>
    <message>
        <source>An alarm drives %1, and may switch it back at once.</source>
        <translation>%1 由报警驱动，可能立即被切换回去。</translation>
    </message>
    <message>
        <source>%1 (%2 V) must be below %3 (%4 V).</source>
        <translation>%1（%2 V）必须低于 %3（%4 V）。</translation>
    </message>
    <message>
        <source>Pulses counted.</source>
        <translation>已计的脉冲数。</translation>
    </message>
    <message>
        <source>On this module a reset loads 0, not the preset.</source>
        <translation>此模块复位时载入 0，而不是初始值。</translation>
    </message>
    <message>
        <source>Starts the count again at 0.</source>
        <translation>从 0 重新开始计数。</translation>
    </message>
    <message>
        <source>Reset all counters</source>
        <translation>复位所有计数器</translation>
    </message>
    <message>
        <source>Starts the counts again at the same instant.</source>
        <translation>在同一时刻重新开始各路计数。</translation>
    </message>
    <message>
        <source>It needs exactly the counters 0 and 1.</source>
        <translation>只适用于恰好有计数器 0 和 1 的型号。</translation>
    </message>
    <message>
        <source>It needs the counters&apos; &quot;outputs&quot; and &quot;enabled&quot;.</source>
        <translation>需要计数器的 &quot;outputs&quot; 和 &quot;enabled&quot;。</translation>
    </message>
    <message>
        <source>1 counter or frequency input</source>
        <translation>1 路计数或频率输入</translation>
    </message>
    <message>
        <source>%1 counter or frequency inputs</source>
        <translation>%1 路计数或频率输入</translation>
    </message>
    <message>
        <source>1 counter</source>
        <translation>1 路计数器</translation>
    </message>
    <message>
        <source>%1 counters</source>
        <translation>%1 路计数器</translation>
    </message>
    <message>
        <source>1 output</source>
        <translation>1 路输出</translation>
    </message>
    <message>
        <source>%1 outputs</source>
        <translation>%1 路输出</translation>
    </message>
    <message>
        <source>It may cover %1 addresses at most.</source>
        <translation>最多可包含 %1 个地址。</translation>
    </message>
    <message>
        <source>%1 is not a setting that this run can store.</source>
        <translation>%1 不是这段地址可以存储的设置。</translation>
    </message>
    <message>
        <source>It must list 1 to %1 words, which fit in the file.</source>
        <translation>必须列出 1 至 %1 个字，且不超出文件。</translation>
    </message>
    <message>
        <source>It must be even.</source>
        <translation>必须是偶数。</translation>
    </message>
    <message>
        <source>It covers bytes that the file uses for something else.</source>
        <translation>它覆盖了文件中另有用途的字节。</translation>
    </message>
    <message>
        <source>Up to %1 ms</source>
        <translation>最长 %1 ms</translation>
    </message>
    <message>
        <source>Temperature scale</source>
        <translation>温度换算</translation>
    </message>
    <message>
        <source>0 to 65535 across the range</source>
        <translation>0 至 65535 对应整个量程</translation>
    </message>
    <message>
        <source>Signed, ±32767</source>
        <translation>有符号，±32767</translation>
    </message>
    <message>
        <source>Tenths of a degree</source>
        <translation>以 0.1 度计</translation>
    </message>
    <message>
        <source>Hundredths of a degree</source>
        <translation>以 0.01 度计</translation>
    </message>
    <message>
        <source>Temperatures are far off.</source>
        <translation>温度偏差很大。</translation>
    </message>
    <message>
        <source>Widest Pt100 range</source>
        <translation>最宽的 Pt100 量程</translation>
    </message>
    <message>
        <source>Ends at 600 °C</source>
        <translation>上限 600 °C</translation>
    </message>
    <message>
        <source>Ends at 850 °C</source>
        <translation>上限 850 °C</translation>
    </message>
    <message>
        <source>In that range, a room reads about -30 °C or 90 °C.</source>
        <translation>在该量程下，室温显示约 -30 °C 或 90 °C。</translation>
    </message>
    <message>
        <source>Range codes</source>
        <translation>量程代码</translation>
    </message>
    <message>
        <source>Hexadecimal</source>
        <translation>十六进制</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>十进制</translation>
    </message>
    <message>
        <source>The range is unknown, and there are no temperatures.</source>
        <translation>量程未知，没有温度值。</translation>
    </message>
    <message>
        <source>The other channels&apos; ranges</source>
        <translation>其他通道的量程</translation>
    </message>
    <message>
        <source>Follow the first</source>
        <translation>跟随第一个通道</translation>
    </message>
    <message>
        <source>Must be written too</source>
        <translation>也必须写入</translation>
    </message>
    <message>
        <source>After a change of range, only the first channel is right.</source>
        <translation>更改量程后，只有第一个通道正确。</translation>
    </message>
    <message>
        <source>Calibration factors</source>
        <translation>校准系数</translation>
    </message>
    <message>
        <source>Low word first</source>
        <translation>低字在前</translation>
    </message>
    <message>
        <source>High word first</source>
        <translation>高字在前</translation>
    </message>
    <message>
        <source>The slope is far from 1.</source>
        <translation>斜率远离 1。</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>写保护</translation>
    </message>
    <message>
        <source>Lifted by 0</source>
        <translation>写 0 解除</translation>
    </message>
    <message>
        <source>Lifted by 1</source>
        <translation>写 1 解除</translation>
    </message>
    <message>
        <source>The calibration factors cannot be stored.</source>
        <translation>无法存储校准系数。</translation>
    </message>
    <message>
        <source>In hertz</source>
        <translation>以赫兹计</translation>
    </message>
    <message>
        <source>In pulses per gate time</source>
        <translation>以每闸门时间的脉冲数计</translation>
    </message>
    <message>
        <source>At the 0.1 s gate time it is off by a factor of ten.</source>
        <translation>闸门时间为 0.1 s 时相差十倍。</translation>
    </message>
    <message>
        <source>Outputs during an alarm</source>
        <translation>报警期间的输出</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>锁定</translation>
    </message>
    <message>
        <source>Can be switched</source>
        <translation>可以切换</translation>
    </message>
    <message>
        <source>An output without an alarm cannot be switched.</source>
        <translation>没有报警的输出无法切换。</translation>
    </message>
    <message>
        <source>Counter reset</source>
        <translation>计数器复位</translation>
    </message>
    <message>
        <source>Loads the preset</source>
        <translation>载入初始值</translation>
    </message>
    <message>
        <source>Loads 0</source>
        <translation>载入 0</translation>
    </message>
    <message>
        <source>The preset has no effect.</source>
        <translation>初始值不起作用。</translation>
    </message>
    <message>
        <source>In milliseconds</source>
        <translation>以毫秒计</translation>
    </message>
    <message>
        <source>In seconds</source>
        <translation>以秒计</translation>
    </message>
    <message>
        <source>The trip comes 1000 times too late, or too soon.</source>
        <translation>溢出晚了或早了 1000 倍。</translation>
    </message>
    <message>
        <source>Watchdog feed</source>
        <translation>看门狗喂狗方式</translation>
    </message>
    <message>
        <source>Only a feed counts</source>
        <translation>只有喂狗有效</translation>
    </message>
    <message>
        <source>Any request counts</source>
        <translation>任何请求都有效</translation>
    </message>
    <message>
        <source>It never trips while this program is connected.</source>
        <translation>本程序连接期间从不溢出。</translation>
    </message>
    <message>
        <source>Relays on a trip</source>
        <translation>溢出时的继电器</translation>
    </message>
    <message>
        <source>Take their safe state</source>
        <translation>进入安全值</translation>
    </message>
    <message>
        <source>Stay as they are</source>
        <translation>保持不变</translation>
    </message>
    <message>
        <source>The relays do not move as this program says.</source>
        <translation>继电器的动作与本程序所述不符。</translation>
    </message>
    <message>
        <source>Clearing a trip</source>
        <translation>清除溢出</translation>
    </message>
    <message>
        <source>Only clears it</source>
        <translation>只清除溢出</translation>
    </message>
    <message>
        <source>Restarts the module</source>
        <translation>会重启模块</translation>
    </message>
    <message>
        <source>The module reboots, and loses settings.</source>
        <translation>模块重启并丢失设置。</translation>
    </message>
    <message>
        <source>At byte 0x20</source>
        <translation>位于字节 0x20</translation>
    </message>
    <message>
        <source>At byte 0</source>
        <translation>位于字节 0</translation>
    </message>
    <message>
        <source>The module has no name or MAC.</source>
        <translation>模块没有名称或 MAC。</translation>
    </message>
    <message>
        <source>EEPROM records</source>
        <translation>EEPROM 记录号</translation>
    </message>
    <message>
        <source>Count bytes</source>
        <translation>按字节计</translation>
    </message>
    <message>
        <source>Count words</source>
        <translation>按字计</translation>
    </message>
    <message>
        <source>EEPROM cannot be read or written.</source>
        <translation>无法读写 EEPROM。</translation>
    </message>
    <message>
        <source>EEPROM byte order</source>
        <translation>EEPROM 字节顺序</translation>
    </message>
    <message>
        <source>High byte first</source>
        <translation>高字节在前</translation>
    </message>
    <message>
        <source>Low byte first</source>
        <translation>低字节在前</translation>
    </message>
    <message>
        <source>EEPROM cannot be written.</source>
        <translation>无法写入 EEPROM。</translation>
    </message>
    <message>
        <source>Network settings</source>
        <translation>网络设置</translation>
    </message>
    <message>
        <source>IP, gateway, mask</source>
        <translation>IP、网关、掩码</translation>
    </message>
    <message>
        <source>IP, mask, gateway</source>
        <translation>IP、掩码、网关</translation>
    </message>
    <message>
        <source>The address cannot be changed.</source>
        <translation>无法更改地址。</translation>
    </message>
    <message>
        <source>M0 to M7</source>
        <translation>M0 至 M7</translation>
    </message>
    <message>
        <source>Are the outputs</source>
        <translation>是输出</translation>
    </message>
    <message>
        <source>Are the inputs</source>
        <translation>是输入</translation>
    </message>
    <message>
        <source>Inputs show as outputs, and outputs do not switch.</source>
        <translation>输入显示为输出，输出不动作。</translation>
    </message>
    <message>
        <source>Word write (WW)</source>
        <translation>字写入（WW）</translation>
    </message>
    <message>
        <source>The standard&apos;s frame</source>
        <translation>标准帧</translation>
    </message>
    <message>
        <source>The manual&apos;s shorter frame</source>
        <translation>说明书中较短的帧</translation>
    </message>
    <message>
        <source>With word writes on, the wrong outputs switch, or none.</source>
        <translation>启用字写入时，动作的输出不对，或都不动作。</translation>
    </message>
    <message>
        <source>Delay until an output reads back</source>
        <translation>输出可回读前的延迟</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>An output switches, but the write is called a mismatch.</source>
        <translation>输出已动作，但写入被报告为不一致。</translation>
    </message>
    <message>
        <source>Deaf time after a reply</source>
        <translation>应答后的无响应时间</translation>
    </message>
    <message>
        <source>Every second request gets no answer.</source>
        <translation>每隔一个请求就没有应答。</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>1 digital input</source>
        <translation>1 路数字量输入</translation>
    </message>
    <message>
        <source>%1 digital inputs</source>
        <translation>%1 路数字量输入</translation>
    </message>
    <message>
        <source>It must be an address as the manuals number them, such as &quot;00001&quot;, &quot;10001&quot;, &quot;30257&quot; or &quot;40065&quot;.</source>
        <translation>必须是按说明书编号的地址，例如 &quot;00001&quot;、&quot;10001&quot;、&quot;30257&quot; 或 &quot;40065&quot;。</translation>
    </message>
    <message>
        <source>It must be a discrete input (1xxxx) or a coil (0xxxx).</source>
        <translation>必须是离散输入（1xxxx）或线圈（0xxxx）。</translation>
    </message>
    <message>
        <source>It must be a coil (0xxxx).</source>
        <translation>必须是线圈（0xxxx）。</translation>
    </message>
    <message>
        <source>It must be an input register (3xxxx) or a holding register (4xxxx).</source>
        <translation>必须是输入寄存器（3xxxx）或保持寄存器（4xxxx）。</translation>
    </message>
    <message>
        <source>It must be a holding register (4xxxx).</source>
        <translation>必须是保持寄存器（4xxxx）。</translation>
    </message>
    <message>
        <source>Its %1 addresses run past the last one of their kind.</source>
        <translation>它的 %1 个地址超出了该类地址的末尾。</translation>
    </message>
    <message>
        <source>It covers %1, which the file uses for something else.</source>
        <translation>它覆盖了 %1，而文件中该地址另有用途。</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the parts of a list</comment>
        <translation>，</translation>
    </message>
    <message>
        <source>It keeps a bit for each channel in one register, so it serves 16 channels at most.</source>
        <translation>它在一个寄存器中为每个通道保留一位，因此最多支持 16 个通道。</translation>
    </message>
    <message>
        <source>It must be a run of addresses, such as &quot;40769-40772&quot;.</source>
        <translation>必须是一段地址，例如 &quot;40769-40772&quot;。</translation>
    </message>
    <message>
        <source>It must be a decimal number without quotes, or a hexadecimal one such as &quot;0x21&quot;, up to %1.</source>
        <translation>必须是不带引号的十进制数，或形如 &quot;0x21&quot; 的十六进制数，最大为 %1。</translation>
    </message>
    <message>
        <source>It must be one line of %1 characters at most.</source>
        <translation>必须是一行文字，最多 %1 个字符。</translation>
    </message>
    <message>
        <source>It must be up to 40 letters, digits and _ . : + - with no space, such as &quot;-10..10v&quot;.</source>
        <translation>最多 40 个字母、数字和 _ . : + -，不含空格，例如 &quot;-10..10v&quot;。</translation>
    </message>
    <message>
        <source>Another choice has this name.</source>
        <translation>已有另一个选项使用此名称。</translation>
    </message>
    <message>
        <source>Another choice has this code.</source>
        <translation>已有另一个选项使用此代码。</translation>
    </message>
    <message>
        <source>It must be the model&apos;s name, of up to 40 letters, digits and _ + - with no space.</source>
        <translation>必须是型号名称，最多 40 个字母、数字和 _ + -，不含空格。</translation>
    </message>
    <message>
        <source>The model has no inputs or outputs. Give it one of %1.</source>
        <translation>此型号没有输入或输出。请提供 %1 之一。</translation>
    </message>
    <message>
        <source>It needs the model&apos;s &quot;eeprom&quot;.</source>
        <translation>需要此型号的 &quot;eeprom&quot;。</translation>
    </message>
    <message>
        <source>It must be the word that follows one of the blocks in &quot;eeprom.stored&quot;.</source>
        <translation>必须是紧跟在 &quot;eeprom.stored&quot; 某个块之后的字。</translation>
    </message>
    <message>
        <source>No point of the model is at this address.</source>
        <translation>此型号在该地址没有点。</translation>
    </message>
    <message>
        <source>It must begin with a letter, and hold only letters, digits, _ and one dot.</source>
        <translation>必须以字母开头，且只含字母、数字、_ 和一个点。</translation>
    </message>
    <message>
        <source>This name is kept for the program&apos;s own use.</source>
        <translation>此名称保留给程序自身使用。</translation>
    </message>
    <message>
        <source>Another point has this name.</source>
        <translation>已有另一个点使用此名称。</translation>
    </message>
    <message>
        <source>Its &quot;min&quot; and &quot;max&quot; must rise, from 0 to %1 at most.</source>
        <translation>其 &quot;min&quot; 和 &quot;max&quot; 必须递增，且在 0 至 %1 之间。</translation>
    </message>
    <message>
        <source>1 other point</source>
        <translation>1 个其他点</translation>
    </message>
    <message>
        <source>%1 other points</source>
        <translation>%1 个其他点</translation>
    </message>
    <message>
        <source>%1 is running a pulse train. Stop it first%2.</source>
        <translation>%1 正在输出脉冲串。请先停止%2。</translation>
    </message>
    <message>
        <source>1 relay</source>
        <translation>1 路继电器</translation>
    </message>
    <message>
        <source>%1 relays</source>
        <translation>%1 路继电器</translation>
    </message>
    <message>
        <source>On a trip the relays of this module stay as they are.</source>
        <translation>溢出时此模块的继电器保持不变。</translation>
    </message>
    <message>
        <source>This module takes any request for a feed. While this program is connected, the watchdog does not notice a PLC that has stopped.</source>
        <translation>此模块把任何请求都当作喂狗。本程序连接期间，看门狗无法发现 PLC 已停止。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout cannot be read, so it is not enabled.</source>
        <translation>无法读取看门狗超时时间，因此不启用它。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout is 0, so it would trip at once. Set %1 first.</source>
        <translation>看门狗超时时间为 0，会立即溢出。请先设置 %1。</translation>
    </message>
    <message>
        <source>This restarts the module: its outputs take their power-on states, and settings that are not stored are lost.</source>
        <translation>这会重启模块：输出变为上电值，未存储的设置将丢失。</translation>
    </message>
    <message>
        <source>A station has no speed %1. Allowed: %2.</source>
        <translation>从站没有波特率 %1。允许：%2。</translation>
    </message>
    <message>
        <source>A station has no framing &quot;%1&quot;. Allowed: %2.</source>
        <translation>从站没有帧格式“%1”。允许：%2。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an assumption. The assumptions are %2.</source>
        <translation>“%1”不是假设项。假设项有 %2。</translation>
    </message>
    <message>
        <source>The counter&apos;s mode is not known, so the reading has no unit.</source>
        <translation>计数器的模式未知，因此读数没有单位。</translation>
    </message>
    <message>
        <source>%1 to %2 in steps of %3</source>
        <translation>%1 至 %2，步长 %3</translation>
    </message>
    <message>
        <source>Write protection (%1)</source>
        <translation>写保护（%1）</translation>
    </message>
    <message>
        <source>The watchdog is left off, as its timeout is not restored.</source>
        <translation>看门狗保持关闭，因为其超时时间未恢复。</translation>
    </message>
    <message>
        <source>The backup was made with %1, and this module is read with %2. The values shown are in this module&apos;s terms.</source>
        <translation>备份是在 %1 下生成的，而此模块按 %2 读取。所示数值已换算为此模块的含义。</translation>
    </message>
    <message>
        <source>With it, this module&apos;s word order could no longer be detected. Set the assumption %1 first.</source>
        <translation>使用该值后将无法再检测此模块的字顺序。请先设置假设 %1。</translation>
    </message>
    <message>
        <source>In the other word order it is %1, so this module probably needs the assumption %2.</source>
        <translation>按另一种字顺序为 %1，因此此模块可能需要假设 %2。</translation>
    </message>
    <message>
        <source>A %1 has no calibration factors.</source>
        <translation>%1 没有校准系数。</translation>
    </message>
    <message>
        <source>%1 holds %2, which is %3 in decimal.</source>
        <translation>%1 的值为 %2，即十进制 %3。</translation>
    </message>
    <message>
        <source>The first channel&apos;s range serves all.</source>
        <translation>第一个通道的量程用于所有通道。</translation>
    </message>
    <message>
        <source>They differ. Writing the range again makes them alike.</source>
        <translation>它们不一致。再次写入量程可使其一致。</translation>
    </message>
    <message>
        <source>Read low word first, the slope is %1.</source>
        <translation>按低字在前读取，斜率为 %1。</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>超出量程</translation>
    </message>
    <message>
        <source>%1 would read, with %2.</source>
        <translation>%1 在各设置下的读数为 %2。</translation>
    </message>
    <message>
        <source>The registers of modes and enables hold one bit for each channel.</source>
        <translation>模式和使能寄存器为每个通道保留一位。</translation>
    </message>
    <message>
        <source>The module does not fit this setting, so what depends on it is never written.</source>
        <translation>模块与此设置不符，因此不会写入依赖它的内容。</translation>
    </message>
    <message>
        <source>It is at byte %1.</source>
        <translation>位于字节 %1。</translation>
    </message>
    <message>
        <source>It was not found.</source>
        <translation>未找到。</translation>
    </message>
    <message>
        <source>The version string is at byte 0x20 of file 0.</source>
        <translation>版本信息位于文件 0 的字节 0x20。</translation>
    </message>
    <message>
        <source>Set by you. %1.</source>
        <translation>由你设置。%1。</translation>
    </message>
    <message>
        <source>The program detects this and follows it, so nothing needs to be set.</source>
        <translation>程序会检测并自动适应，无需设置。</translation>
    </message>
    <message>
        <source>%1 gave the raw number %2 at %3 °C.</source>
        <translation>%1 在 %3 °C 时的原始值为 %2。</translation>
    </message>
    <message>
        <source>That fits none of the scales that we know. Check the wiring, the channel and the range&apos;s sensor type.</source>
        <translation>这不符合任何已知的换算方式。请检查接线、通道和量程的传感器类型。</translation>
    </message>
    <message>
        <source>Several scales fit. Add a reading at a higher temperature, or in another range.</source>
        <translation>有多种换算方式符合。请在更高的温度或另一个量程下再测一次。</translation>
    </message>
    <message>
        <source>M15-M0 went from %1 to %2.</source>
        <translation>M15-M0 从 %1 变为 %2。</translation>
    </message>
    <message>
        <source>Both halves changed. Switch no output meanwhile.</source>
        <translation>两个半字都变了。期间请勿切换输出。</translation>
    </message>
    <message>
        <source>Not everything could be put back. Check the module&apos;s settings and outputs. %1</source>
        <translation>未能全部复原。请检查模块的设置和输出。%1</translation>
    </message>
    <message>
        <source>The watchdog could not be started.</source>
        <translation>无法启动看门狗。</translation>
    </message>
    <message>
        <source>The watchdog could not be stopped.</source>
        <translation>无法停止看门狗。</translation>
    </message>
    <message>
        <source>It did not trip. A PLC may be feeding it, or it counts seconds and takes any request for a feed.</source>
        <translation>没有溢出。可能有 PLC 在喂狗，或者它以秒计时且把任何请求都当作喂狗。</translation>
    </message>
    <message>
        <source>With %1 in its register, it tripped after %2 ms.</source>
        <translation>寄存器为 %1 时，它在 %2 ms 后溢出。</translation>
    </message>
    <message>
        <source>With %1 it did not trip while it was read.</source>
        <translation>寄存器为 %1 时，它在被读取期间没有溢出。</translation>
    </message>
    <message>
        <source>All relays were in their safe state already, so none had to move.</source>
        <translation>所有继电器本来就处于安全值，无需动作。</translation>
    </message>
    <message>
        <source>Relays that were out of their safe state: %1. Of those, it moved: %2.</source>
        <translation>不在安全值的继电器：%1。其中已动作：%2。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s trip may not be cleared.</source>
        <translation>看门狗溢出可能尚未清除。</translation>
    </message>
    <message>
        <source>Clearing the trip restarted the module.</source>
        <translation>清除溢出使模块重启了。</translation>
    </message>
    <message>
        <source>The trip was cleared with no sign of a restart.</source>
        <translation>溢出已清除，没有重启的迹象。</translation>
    </message>
    <message>
        <source>At the 0.1 s gate time, %1 Hz gave the number %2.</source>
        <translation>闸门时间为 0.1 s 时，%1 Hz 得到的数值为 %2。</translation>
    </message>
    <message>
        <source>That fits neither unit. Check the signal, its terminals and the thresholds.</source>
        <translation>两种单位都不符合。请检查信号、端子和门槛电平。</translation>
    </message>
    <message>
        <source>The watchdog is in use. Stop feeding it, turn it off and clear any trip first. Nothing was written.</source>
        <translation>看门狗正在使用中。请先停止喂狗、将其关闭并清除溢出。未写入任何内容。</translation>
    </message>
    <message>
        <source>Guided check of the watchdog</source>
        <translation>看门狗的引导检查</translation>
    </message>
    <message>
        <source>The check was cut short. %1</source>
        <translation>检查被中断。%1</translation>
    </message>
    <message>
        <source>Guided check of the frequency</source>
        <translation>频率的引导检查</translation>
    </message>
    <message>
        <source>A %1 has no EEPROM files, and no network settings that this program can change.</source>
        <translation>%1 没有 EEPROM 文件，也没有本程序可以更改的网络设置。</translation>
    </message>
    <message>
        <source>A blank word does not tell which codes this module uses. Store its running settings instead.</source>
        <translation>空白的字无法表明此模块使用哪种代码。请改为存储其运行中的设置。</translation>
    </message>
    <message>
        <source>File 0 holds this one module&apos;s identity and calibration, and needs its own unlock%1. Nothing was written.</source>
        <translation>文件 0 保存此模块独有的身份和校准数据，需要单独解锁%1。未写入任何内容。</translation>
    </message>
    <message>
        <source>Bytes %1 to %2 of file %3 hold something whose layout is not published, and are never written.</source>
        <translation>文件 %3 的字节 %1 至 %2 保存布局未公开的内容，绝不写入。</translation>
    </message>
    <message>
        <source>File 0 did not take the write with %1 in %2. This module may lift its protection with the other value: try the assumption %3.</source>
        <translation>%2 为 %1 时，文件 0 未接受写入。此模块可能用另一个值解除保护：请尝试假设 %3。</translation>
    </message>
    <message>
        <source>File 0 may be left without its write protection. The value found was %1, and is in the backup. To put it back, send the raw request %2.</source>
        <translation>文件 0 可能未恢复写保护。原值为 %1，已保存在备份中。要恢复它，请发送原始请求 %2。</translation>
    </message>
    <message>
        <source>A %1 has no network settings. Its switches set its station and speed%2.</source>
        <translation>%1 没有网络设置。其站号和波特率由拨码开关设定%2。</translation>
    </message>
    <message>
        <source>The module&apos;s compatibility settings have changed. Try again.</source>
        <translation>模块的兼容性设置已更改。请重试。</translation>
    </message>
    <message>
        <source>%1 has edited settings that were not applied (%2). They will be lost.</source>
        <translation>%1 有 %2 项已编辑但未应用的设置，它们将会丢失。</translation>
    </message>
    <message>
        <source>%1: no longer set</source>
        <translation>%1：不再设置</translation>
    </message>
    <message>
        <source>Compatibility settings changed. %1.</source>
        <translation>兼容性设置已更改。%1。</translation>
    </message>
    <message>
        <source>These modules get the settings, and connect again: %1.</source>
        <translation>这些模块将使用这些设置并重新连接：%1。</translation>
    </message>
    <message>
        <source>Compatibility settings</source>
        <translation>兼容性设置</translation>
    </message>
    <message>
        <source>Code %1</source>
        <translation>代码 %1</translation>
    </message>
    <message>
        <source>Check it…</source>
        <translation>去检查…</translation>
    </message>
    <message>
        <source>The temperature scale is a guess that has not been checked on this module.</source>
        <translation>温度换算是推测，尚未在此模块上检查。</translation>
    </message>
    <message>
        <source>Trend all</source>
        <translation>全部加入趋势</translation>
    </message>
    <message>
        <source>at the end of the range</source>
        <translation>位于量程端点</translation>
    </message>
    <message>
        <source>Not applied: the range, the scale or the factors have changed</source>
        <translation>未应用：量程、换算或系数已更改</translation>
    </message>
    <message>
        <source>Guided check…</source>
        <translation>引导检查…</translation>
    </message>
    <message>
        <source>Finds the settings that matter most, with a known input or a test.</source>
        <translation>用已知输入或测试找出最重要的设置。</translation>
    </message>
    <message>
        <source>Compatibility check…</source>
        <translation>兼容性检查…</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>In force</source>
        <translation>当前生效</translation>
    </message>
    <message>
        <source>If it is wrong</source>
        <translation>如果不对</translation>
    </message>
    <message>
        <source>Kept in the workspace. They change how the module is read and written, not the module.</source>
        <translation>保存在工作区中。它们改变读写模块的方式，不改变模块本身。</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>%1 has compatibility settings that were not applied. They will be lost.</source>
        <translation>%1 有尚未应用的兼容性设置，它们将丢失。</translation>
    </message>
    <message>
        <source>Apply to all of this model</source>
        <translation>应用到此型号的所有模块</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>通道 %1</translation>
    </message>
    <message>
        <source>General</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Compatibility</source>
        <translation>兼容性</translation>
    </message>
    <message>
        <source>For the ART %1. Looking never changes a module.</source>
        <translation>适用于 ART %1。查看绝不会改变模块。</translation>
    </message>
    <message>
        <source>model missing</source>
        <translation>缺少型号</translation>
    </message>
    <message>
        <source>Also load the model files in this folder.</source>
        <translation>同时加载此文件夹中的型号文件。</translation>
    </message>
    <message>
        <source>Add a log of this run to a file, for a bug report.</source>
        <translation>将本次运行的日志追加到文件，用于错误报告。</translation>
    </message>
    <message>
        <source>That is inferred from the addresses that answer.</source>
        <translation>这是根据应答的地址推断的。</translation>
    </message>
    <message>
        <source>That is inferred: it answers %1, which a %2 does not have.</source>
        <translation>这是推断：它应答 %1，而 %2 没有这些地址。</translation>
    </message>
    <message>
        <source>Left out, as the model file no longer has them as the backup does: %1.</source>
        <translation>已略去，因为型号文件中的定义已与备份不同：%1。</translation>
    </message>
    <message>
        <source>The backup&apos;s module counts its watchdog&apos;s timeout in seconds, and this one may too. The timeout is left out until its unit is set for this module%1.</source>
        <translation>备份所属模块的看门狗超时时间以秒计，此模块可能也是如此。在为此模块设置其单位之前，不恢复超时时间%1。</translation>
    </message>
    <message>
        <source>It tripped after %1 ms, which is too soon for either unit.</source>
        <translation>它在 %1 ms 后溢出，对两种单位来说都太早。</translation>
    </message>
    <message>
        <source>The watchdog may be left enabled or tripped, with a short timeout. It was off, with a timeout of %1 ms.</source>
        <translation>看门狗可能仍处于启用或溢出状态，且超时时间很短。它原本是关闭的，超时时间为 %1 ms。</translation>
    </message>
    <message>
        <source>The module may not fit the setting %1.</source>
        <translation>模块可能与设置 %1 不符。</translation>
    </message>
    <message>
        <source>Join the dialout group (sudo adduser $USER dialout), then log out and in again.</source>
        <translation>请加入 dialout 组（sudo adduser $USER dialout），然后注销并重新登录。</translation>
    </message>
    <message>
        <source>Close other programs, or raise the limit of open files (ulimit -n).</source>
        <translation>请关闭其他程序，或提高打开文件数的上限（ulimit -n）。</translation>
    </message>
    <message>
        <source>Close other programs.</source>
        <translation>请关闭其他程序。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a target: %2. Write HOST[:PORT], as in 10.0.0.5:502, or PORT@STATION, as in %3@3.</source>
        <translation>“%1”不是有效目标：%2。请写成 HOST[:PORT]（如 10.0.0.5:502）或 PORT@STATION（如 %3@3）。</translation>
    </message>
    <message>
        <source>Pick one, or type a name such as %1</source>
        <translation>选择一个，或输入名称，如 %1</translation>
    </message>
    <message>
        <source>It is not valid %1, or no encoding has that name.</source>
        <translation>它不是有效的 %1，或者没有这个名称的编码。</translation>
    </message>
    <message>
        <source>Its encoding cannot be told for certain. Name it%1, or save the file as &quot;CSV UTF-8&quot;.</source>
        <translation>无法确定其编码。请指定编码%1，或将文件另存为“CSV UTF-8”。</translation>
    </message>
    <message>
        <source>In a terminal:</source>
        <translation>在终端中：</translation>
    </message>
    <message>
        <source>%1 could not be started: %2.</source>
        <translation>无法启动 %1：%2。</translation>
    </message>
    <message>
        <source>The system&apos;s prompt was cancelled.</source>
        <translation>系统的授权提示已取消。</translation>
    </message>
    <message>
        <source>The system gave no administrator rights.</source>
        <translation>系统未授予管理员权限。</translation>
    </message>
    <message>
        <source>The adapter tool has ended.</source>
        <translation>网卡工具已退出。</translation>
    </message>
    <message>
        <source>In a command prompt that runs as administrator, on Windows 10 version 1703 or later:</source>
        <translation>在以管理员身份运行的命令提示符中（Windows 10 1703 或更高版本）：</translation>
    </message>
    <message>
        <source>link up</source>
        <translation>链路已连接</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>无链路</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>无地址</translation>
    </message>
    <message>
        <source>wireless</source>
        <translation>无线</translation>
    </message>
    <message>
        <source>not Ethernet</source>
        <translation>非以太网</translation>
    </message>
    <message>
        <source>You can give %1 an address beside %2 yourself, for an hour.</source>
        <translation>您可以自行给 %1 添加一个与 %2 同子网的地址，有效期一小时。</translation>
    </message>
    <message>
        <source>To undo that:</source>
        <translation>撤销方法：</translation>
    </message>
    <message>
        <source>%1 has no link: check its cable, and the power at the other end.</source>
        <translation>%1 没有链路：请检查网线及对端的电源。</translation>
    </message>
    <message>
        <source>The MAC %1 is at %2, but takes no Modbus request. It may still be starting, or a PLC may hold its only connection.</source>
        <translation>MAC %1 位于 %2，但不接受 Modbus 请求。它可能仍在启动，也可能唯一的连接被 PLC 占用。</translation>
    </message>
    <message>
        <source>This computer remembers the MAC %1 at %2. If that has gone, no other module can be reached there until the entry lapses, within a minute. Administrator rights end that wait%3.</source>
        <translation>本机记得 MAC %1 位于 %2。若它已离开，在该表项失效（一分钟内）之前无法访问此处的其他模块。使用管理员权限可免去等待%3。</translation>
    </message>
    <message>
        <source>%1 is this computer&apos;s own address.</source>
        <translation>%1 是本机自己的地址。</translation>
    </message>
    <message>
        <source>More than one device answers at %1: the MACs %2. Leave one connected.</source>
        <translation>%1 处有多台设备应答：MAC %2。请只保留一台。</translation>
    </message>
    <message>
        <source>Whether a second module shares %1 cannot be known without administrator rights. Connect one at a time.</source>
        <translation>没有管理员权限，无法得知是否还有第二个模块使用 %1。请一次只接一个。</translation>
    </message>
    <message>
        <source>answers that it is busy</source>
        <translation>应答“忙”</translation>
    </message>
    <message>
        <source>is a gateway whose module does not answer</source>
        <translation>是网关，但其后的模块无应答</translation>
    </message>
    <message>
        <source>takes a connection, but no request</source>
        <translation>接受连接，但不响应请求</translation>
    </message>
    <message>
        <source>does not speak Modbus</source>
        <translation>不使用 Modbus</translation>
    </message>
    <message>
        <source>refuses the connection</source>
        <translation>拒绝连接</translation>
    </message>
    <message>
        <source>takes no connection, and answered ARP %1 s ago</source>
        <translation>不接受连接，%1 秒前应答过 ARP</translation>
    </message>
    <message>
        <source>answers ARP, but takes no connection</source>
        <translation>应答 ARP，但不接受连接</translation>
    </message>
    <message>
        <source>This computer remembers the MAC %1 at %2. Waiting until it has checked whether that is still there, which can take a minute.</source>
        <translation>本机记得 MAC %1 位于 %2。正在等待系统确认它是否仍在，可能需要一分钟。</translation>
    </message>
    <message>
        <source>what differs</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Modules backed up: %1 of %2.</source>
        <translation>已备份的模块：%1 / %2。</translation>
    </message>
    <message>
        <source>There, but not read: %1.</source>
        <translation>在线但未能读取：%1。</translation>
    </message>
    <message>
        <source>No answer: %1.</source>
        <translation>无应答：%1。</translation>
    </message>
    <message>
        <source>Differences from the audit of %1: %2.</source>
        <translation>与 %1 的巡检相比的差异：%2。</translation>
    </message>
    <message>
        <source>Not compared: %1.</source>
        <translation>未比较：%1。</translation>
    </message>
    <message>
        <source>Inventory of modules</source>
        <translation>模块清单</translation>
    </message>
    <message>
        <source>backed up</source>
        <translation>已备份</translation>
    </message>
    <message>
        <source>there, but not read</source>
        <translation>在线但未能读取</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>%1 holds no audit: it has no file %2.</source>
        <translation>%1 中没有巡检结果：缺少文件 %2。</translation>
    </message>
    <message>
        <source>The earlier audit has no backup of it.</source>
        <translation>上次巡检没有它的备份。</translation>
    </message>
    <message>
        <source>It could not be read.</source>
        <translation>无法读取。</translation>
    </message>
    <message>
        <source>new</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>swapped</source>
        <translation>已更换</translation>
    </message>
    <message>
        <source>not compared</source>
        <translation>未比较</translation>
    </message>
    <message>
        <source>Simulated.</source>
        <translation>仿真。</translation>
    </message>
    <message>
        <source>The model is inferred.</source>
        <translation>型号为推断。</translation>
    </message>
    <message>
        <source>Not all of its EEPROM could be read.</source>
        <translation>其 EEPROM 未能全部读出。</translation>
    </message>
    <message>
        <source>The workspace has the MAC %1 for it.</source>
        <translation>工作区中记录的 MAC 是 %1。</translation>
    </message>
    <message>
        <source>It %1. A PLC may hold its only connection.</source>
        <translation>它%1。其唯一的连接可能被 PLC 占用。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be made, or not written to.</source>
        <translation>无法创建或写入文件夹 %1。</translation>
    </message>
    <message>
        <source>The audit was stopped, and nothing was saved.</source>
        <translation>巡检已停止，未保存任何内容。</translation>
    </message>
    <message>
        <source>In an audit</source>
        <translation>巡检时</translation>
    </message>
    <message>
        <source>Its MAC, %1, %2. A PLC may be holding it.</source>
        <translation>其 MAC %1 %2。它可能被 PLC 占用。</translation>
    </message>
    <message>
        <source>The old module still answers, at %1. Take it out first: two modules must never share an address.</source>
        <translation>旧模块仍在 %1 应答。请先将其拆下：两个模块绝不能共用一个地址。</translation>
    </message>
    <message>
        <source>Left as they are, as the manual gives no factory value: %1.</source>
        <translation>说明书未给出出厂值，以下各项保持不变：%1。</translation>
    </message>
    <message>
        <source>The calibration factors stay too: the factory&apos;s are this module&apos;s own, and are known only from a backup.</source>
        <translation>校准系数也保持不变：出厂系数因模块而异，只能从备份得知。</translation>
    </message>
    <message>
        <source>Jumpers, the module&apos;s web page, and EEPROM whose layout is not published stay too.</source>
        <translation>跳线、模块的网页以及布局未公开的 EEPROM 区域也保持不变。</translation>
    </message>
    <message>
        <source>Its network settings stay, as their layout or the factory&apos;s are not known. The INIT* reset brings those back.</source>
        <translation>其网络设置保持不变，因为其布局或出厂值未知。用 INIT* 复位可恢复网络设置。</translation>
    </message>
    <message>
        <source>Only for a module that is out of service. Outputs that are on stay on until the power cycle.</source>
        <translation>仅用于已停用的模块。已接通的输出在重新上电前保持接通。</translation>
    </message>
    <message>
        <source>Only the network settings go back. These stay: %1. For the spares shelf, reset the module instead%2.</source>
        <translation>只恢复网络设置。以下各项保持不变：%1。若要作为备件存放，请改为复位模块%2。</translation>
    </message>
    <message>
        <source>The result was not backed up, so a replacement could not repeat it. %1</source>
        <translation>结果未能备份，日后更换模块时无法照此恢复。%1</translation>
    </message>
    <message>
        <source>It gives &quot;%1&quot;.</source>
        <translation>读出的内容为“%1”。</translation>
    </message>
    <message>
        <source>The plan&apos;s encoding was guessed to be %1.</source>
        <translation>计划文件的编码是猜测的：%1。</translation>
    </message>
    <message>
        <source>If that is wrong, name the encoding%1.</source>
        <translation>若不正确，请指定编码%1。</translation>
    </message>
    <message>
        <source>Nothing was written. Go on only if you know that the address is free%1.</source>
        <translation>未写入任何内容。只有确知该地址空闲时才可继续%1。</translation>
    </message>
    <message>
        <source>the MAC %1, which %2</source>
        <translation>MAC %1，它%2</translation>
    </message>
    <message>
        <source>The old module is still at %1: %2. A PLC may be holding it. Take it out first. Nothing was written.</source>
        <translation>旧模块仍在 %1：%2。它可能被 PLC 占用。请先将其拆下。未写入任何内容。</translation>
    </message>
    <message>
        <source>Something answers at %1: %2. That MAC answers for other addresses too, as some routers do for every address.</source>
        <translation>%1 处有应答：%2。该 MAC 也替其他地址应答，有些路由器会替所有地址应答。</translation>
    </message>
    <message>
        <source>Something at %1 %2. ARP cannot tell whether that is a device, or a router or firewall on the way.</source>
        <translation>%1 处有设备%2。ARP 无法分辨那是设备本身，还是途中的路由器或防火墙。</translation>
    </message>
    <message>
        <source>This computer has seen that MAC at %1: try that address.</source>
        <translation>本机曾在 %1 见过该 MAC：请尝试该地址。</translation>
    </message>
    <message>
        <source>It may be one of these, which are busy and whose MAC cannot be seen from here: %1.</source>
        <translation>它可能是以下之一（它们正忙，且从这里看不到其 MAC）：%1。</translation>
    </message>
    <message>
        <source>This computer, %1, is outside the module&apos;s new subnet, %2.</source>
        <translation>本机（%1）不在模块的新子网 %2 内。</translation>
    </message>
    <message>
        <source>With no gateway, the module can never answer it.</source>
        <translation>没有网关，模块将永远无法应答本机。</translation>
    </message>
    <message>
        <source>The module can answer it only if a router is at %1.</source>
        <translation>只有 %1 处有路由器时，模块才能应答本机。</translation>
    </message>
    <message>
        <source>Give it this computer&apos;s mask, %1.</source>
        <translation>请给它使用本机的子网掩码 %1。</translation>
    </message>
    <message>
        <source>That adapter is gone.</source>
        <translation>该网卡已不存在。</translation>
    </message>
    <message>
        <source>It still answers, and has not been away yet.</source>
        <translation>它仍在应答，尚未断电。</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>站 %1</translation>
    </message>
    <message>
        <source>Disconnected by the user.</source>
        <translation>用户已断开连接。</translation>
    </message>
    <message>
        <source>Connected by the user.</source>
        <translation>用户已恢复连接。</translation>
    </message>
    <message>
        <source>The recording gets a gap for %1.</source>
        <translation>记录中 %1 将出现一段空缺。</translation>
    </message>
    <message>
        <source>The alarms of %1 are not checked meanwhile.</source>
        <translation>在此期间不检查 %1 的报警。</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开连接</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>已断开</translation>
    </message>
    <message>
        <source>Nothing answers ARP at %1 on %2.</source>
        <translation>%2 上的 %1 处没有设备应答 ARP。</translation>
    </message>
    <message>
        <source>If the module is on a cable of this computer, that adapter needs a temporary address%1.</source>
        <translation>若模块接在本机的网线上，该网卡需要一个临时地址%1。</translation>
    </message>
    <message>
        <source>This computer has no address in the subnet of %1, and no route to it.</source>
        <translation>本机在 %1 所在子网中没有地址，也没有通往它的路由。</translation>
    </message>
    <message>
        <source>This computer has no address in the subnet of %1, so it asks the router %2.</source>
        <translation>本机在 %1 所在子网中没有地址，因此经由路由器 %2 访问。</translation>
    </message>
    <message>
        <source>This computer has no route to %1. It needs an address in that subnet, on an adapter that is switched on.</source>
        <translation>本机没有通往 %1 的路由。需要在已启用的网卡上有一个该子网的地址。</translation>
    </message>
    <message>
        <source>The MAC %1 answers ARP there, but takes no connection. A PLC may hold its only one, or its mask may leave this computer out.</source>
        <translation>MAC %1 在该处应答 ARP，但不接受连接。其唯一的连接可能被 PLC 占用，也可能其子网掩码不包含本机。</translation>
    </message>
    <message>
        <source>It replaces the audit that was in that folder.</source>
        <translation>该文件夹中原有的巡检结果已被替换。</translation>
    </message>
    <message>
        <source>This backup is from when the module had the factory address, so it may hold the factory&apos;s settings and not those that the module worked with.</source>
        <translation>此备份是模块为出厂地址时做的，其中可能是出厂设置，而不是模块实际使用的设置。</translation>
    </message>
    <message>
        <source>This computer has no address of its own in the subnet of %1. Without a router it cannot reach the module there.</source>
        <translation>本机在 %1 所在子网中没有自己的地址。没有路由器就无法在该处访问模块。</translation>
    </message>
    <message>
        <source>Nor can it tell whether the address is free.</source>
        <translation>也无法判断该地址是否空闲。</translation>
    </message>
    <message>
        <source>No address beside %1 is free for this computer, or none that would leave its other adapters and modules alone.</source>
        <translation>在 %1 所在子网中没有可供本机使用的空闲地址，或者没有不影响其他网卡和模块的地址。</translation>
    </message>
    <message>
        <source>%1 is the address of &quot;%2&quot; in the workspace. If that module is only switched off, the two will share it.</source>
        <translation>%1 是工作区中“%2”的地址。若该模块只是未通电，两者将共用此地址。</translation>
    </message>
    <message>
        <source>%1 is a recording, and is left as it is. Choose another name.</source>
        <translation>%1 是记录文件，未作改动。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 is another kind of file (%2), and is left as it is. Choose another name.</source>
        <translation>%1 是另一类文件（%2），未作改动。请换一个名称。</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>Spread of %1</source>
        <translation>%1 的极差</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>Mean of %1</source>
        <translation>%1 的平均值</translation>
    </message>
    <message>
        <source>%1, total</source>
        <translation>%1，累计</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Taken out of the recording.</source>
        <translation>已移出记录。</translation>
    </message>
    <message>
        <source>Back in the recording.</source>
        <translation>重新加入记录。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Poll interval</source>
        <translation>轮询间隔</translation>
    </message>
    <message>
        <source>Soak band</source>
        <translation>保温区间</translation>
    </message>
    <message>
        <source>Soak</source>
        <translation>保温</translation>
    </message>
    <message>
        <source>%1: %2 → %3</source>
        <translation>%1：%2 → %3</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>设备</translation>
    </message>
    <message>
        <source>%1 is no longer recorded.</source>
        <translation>不再记录 %1。</translation>
    </message>
    <message>
        <source>%1 is recorded from here on.</source>
        <translation>从此开始记录 %1。</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>%1 的标签</translation>
    </message>
    <message>
        <source>Correction of %1</source>
        <translation>%1 的修正</translation>
    </message>
    <message>
        <source>Scale of %1</source>
        <translation>%1 的换算系数</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%2 的%1</translation>
    </message>
    <message>
        <source>gaps up to %1</source>
        <translation>允许缺口 %1</translation>
    </message>
    <message>
        <source>always %1</source>
        <translation>始终 %1</translation>
    </message>
    <message>
        <source>Added to the recording.</source>
        <translation>已加入记录。</translation>
    </message>
    <message>
        <source>The copy was cancelled.</source>
        <translation>已取消复制。</translation>
    </message>
    <message>
        <source>Salvaged from a damaged file. Polls, events and notes may be missing.</source>
        <translation>从损坏的文件中抢救而来。轮询、事件和备注可能有缺失。</translation>
    </message>
    <message>
        <source>Nothing can be salvaged from %1.</source>
        <translation>无法从 %1 中抢救出任何内容。</translation>
    </message>
    <message>
        <source>It must be from %1 s to a year.</source>
        <translation>必须在 %1 秒到一年之间。</translation>
    </message>
    <message>
        <source>Give a low limit, a high limit, or both with the low one below the high.</source>
        <translation>请给出下限、上限，或两者（下限须低于上限）。</translation>
    </message>
    <message>
        <source>It needs readings or counts.</source>
        <translation>需要读数或计数。</translation>
    </message>
    <message>
        <source>It needs two points.</source>
        <translation>需要两个点。</translation>
    </message>
    <message>
        <source>It needs two points or more.</source>
        <translation>需要两个或更多的点。</translation>
    </message>
    <message>
        <source>It needs one point.</source>
        <translation>需要一个点。</translation>
    </message>
    <message>
        <source>Its points must have one unit.</source>
        <translation>各点的单位必须相同。</translation>
    </message>
    <message>
        <source>Only a count has a total.</source>
        <translation>只有计数才有累计值。</translation>
    </message>
    <message>
        <source>There is no point &quot;%1&quot;.</source>
        <translation>没有名为“%1”的点。</translation>
    </message>
    <message>
        <source>its polls are out of order</source>
        <translation>轮询的顺序错乱</translation>
    </message>
    <message>
        <source>it holds times outside the years 1970 to 9999</source>
        <translation>其中有 1970 至 9999 年以外的时间</translation>
    </message>
    <message>
        <source>It ends at %1, and later polls may be missing.</source>
        <translation>它止于 %1，之后的轮询可能缺失。</translation>
    </message>
    <message>
        <source>It holds no polls.</source>
        <translation>其中没有轮询。</translation>
    </message>
    <message>
        <source>%1 was not closed by its recorder, and %1-wal is not beside it.</source>
        <translation>%1 未被记录程序正常关闭，旁边也没有 %1-wal。</translation>
    </message>
    <message>
        <source>%1 was salvaged from a damaged file.</source>
        <translation>%1 是从损坏的文件中抢救出来的。</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; is missing on this computer. The recording does not need it.</source>
        <translation>本机没有型号“%1”。此记录不需要它。</translation>
    </message>
    <message>
        <source>%1 is empty. If it is a recording, its polls are in %1-wal, which is missing. Put that file beside it.</source>
        <translation>%1 是空的。如果它是记录文件，其轮询数据在缺失的 %1-wal 中。请把该文件放在它旁边。</translation>
    </message>
    <message>
        <source>%1 is damaged: its end has been cut off.</source>
        <translation>%1 已损坏：末尾被截断。</translation>
    </message>
    <message>
        <source>%1 is damaged: %2.</source>
        <translation>%1 已损坏：%2。</translation>
    </message>
    <message>
        <source>the description of a module cannot be read</source>
        <translation>无法读取某个模块的描述</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Verified</source>
        <translation>已验证</translation>
    </message>
    <message>
        <source>%1 has %2.</source>
        <translation>%1 有 %2。</translation>
    </message>
    <message>
        <source>The recording has no &quot;%1&quot;. %2</source>
        <translation>记录中没有“%1”。%2</translation>
    </message>
    <message>
        <source>It has %1 rows, and a spreadsheet shows only the first %2. Export means, or a shorter span.</source>
        <translation>共有 %1 行，而电子表格只显示前 %2 行。请导出平均值或较短的时段。</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>审核</translation>
    </message>
    <message>
        <source>%1: name, date and signature</source>
        <translation>%1：姓名、日期和签名</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>The document was cancelled.</source>
        <translation>已取消生成文档。</translation>
    </message>
    <message>
        <source>%1, continued</source>
        <translation>%1（续）</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>限值</translation>
    </message>
    <message>
        <source>Longest time in the band</source>
        <translation>处于区间内的最长时段</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Batch %1</source>
        <translation>批次 %1</translation>
    </message>
    <message>
        <source>Each probe during the soak</source>
        <translation>保温期间各探头的数据</translation>
    </message>
    <message>
        <source>Readings of the whole span</source>
        <translation>整个时段的读数</translation>
    </message>
    <message>
        <source>Soak report</source>
        <translation>保温报告</translation>
    </message>
    <message>
        <source>Measurement report</source>
        <translation>测量报告</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>To</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>探头</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Changes within this span: %1. They are listed below.</source>
        <translation>此时段内的变更：%1 项，详见下文。</translation>
    </message>
    <message>
        <source>The chart shows %1 of the %2 points.</source>
        <translation>图中显示 %2 个点中的 %1 个。</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>变更内容</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>数据缺口</translation>
    </message>
    <message>
        <source>%1% on</source>
        <translation>接通 %1%</translation>
    </message>
    <message>
        <source>total %1</source>
        <translation>累计 %1</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>要求</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>探头</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>part of the time</source>
        <translation>部分时间</translation>
    </message>
    <message>
        <source>Coverage %</source>
        <translation>覆盖率 %</translation>
    </message>
    <message>
        <source>Within %</source>
        <translation>限内 %</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1，已修正</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Furthest</source>
        <translation>最大偏离值</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>The probes were never read inside the band together; %1 is required.</source>
        <translation>从未读到各探头同时处于区间内；要求 %1。</translation>
    </message>
    <message>
        <source>The probes were inside the band together for %1; %2 is required.</source>
        <translation>各探头同时处于区间内 %1；要求 %2。</translation>
    </message>
    <message>
        <source>The probes were inside the band together for only %1; %2 is required.</source>
        <translation>各探头同时处于区间内仅 %1；要求 %2。</translation>
    </message>
    <message>
        <source>A gap in the data may hide the rest.</source>
        <translation>其余时间可能落在数据缺口中。</translation>
    </message>
    <message>
        <source>Outside its limits: %1.</source>
        <translation>超出限值：%1。</translation>
    </message>
    <message>
        <source>No reading was outside its limits, but a gap in the data could hide one: %1.</source>
        <translation>没有读数超出限值，但数据缺口可能掩盖超限：%1。</translation>
    </message>
    <message>
        <source>The end of the recording may be missing.</source>
        <translation>记录的末尾可能缺失。</translation>
    </message>
    <message>
        <source>A recorded soak of other points is not in this verdict.</source>
        <translation>记录中针对其他点的保温要求不在此判定之内。</translation>
    </message>
    <message>
        <source>The rules were given for this report, in place of any in the recording.</source>
        <translation>判定规则是为本报告指定的，取代了记录中的规则。</translation>
    </message>
    <message>
        <source>The rules are those in the recording, each for the time in which it was set.</source>
        <translation>判定规则取自记录，每条规则只适用于其生效的时间。</translation>
    </message>
    <message>
        <source>Gaps of up to %1 are allowed.</source>
        <translation>允许不超过 %1 的缺口。</translation>
    </message>
    <message>
        <source>There is no gap.</source>
        <translation>没有数据缺口。</translation>
    </message>
    <message>
        <source>counts</source>
        <translation>计数</translation>
    </message>
    <message>
        <source>%1 went above the soak&apos;s ceiling.</source>
        <translation>%1 超过了保温的最高限值。</translation>
    </message>
    <message>
        <source>Soak complete: %1 of %2.</source>
        <translation>保温完成：%1（要求 %2）。</translation>
    </message>
    <message>
        <source>Soaking: %1 of %2.</source>
        <translation>保温中：%1（要求 %2）。</translation>
    </message>
    <message>
        <source>The soak of %1 is not running.</source>
        <translation>%1 的保温尚未开始计时。</translation>
    </message>
    <message>
        <source>Outside the band: %1.</source>
        <translation>不在区间内：%1。</translation>
    </message>
    <message>
        <source>No reading: %1.</source>
        <translation>没有读数：%1。</translation>
    </message>
    <message>
        <source>The soak has lasted its %1.</source>
        <translation>保温已达到要求的 %1。</translation>
    </message>
    <message>
        <source>The soak was broken after %1, and must start again.</source>
        <translation>保温在 %1 后中断，须重新计时。</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>所有点</translation>
    </message>
    <message>
        <source>The traces on show (%1)</source>
        <translation>正在显示的曲线（%1）</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Every poll</source>
        <translation>每次轮询</translation>
    </message>
    <message>
        <source>Means over %1</source>
        <translation>每 %1取平均</translation>
    </message>
    <message>
        <source>Means over an hour</source>
        <translation>每小时的平均值</translation>
    </message>
    <message>
        <source>Means over a day</source>
        <translation>每天的平均值</translation>
    </message>
    <message>
        <source>Form</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Commas, 21.5 (English, Chinese)</source>
        <translation>逗号分隔，21.5（英文、中文）</translation>
    </message>
    <message>
        <source>Semicolons, 21,5 (German)</source>
        <translation>分号分隔，21,5（德文）</translation>
    </message>
    <message>
        <source>Times</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>This computer&apos;s time</source>
        <translation>本机时间</translation>
    </message>
    <message>
        <source>Times that a spreadsheet reads as times, instead of ISO 8601</source>
        <translation>使用电子表格能识别的时间格式，而不是 ISO 8601</translation>
    </message>
    <message>
        <source>With the notes</source>
        <translation>包含备注</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>导出 CSV</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Temperatures are exported in °C.</source>
        <translation>温度以 °C 导出。</translation>
    </message>
    <message>
        <source>Salvaging the recording…</source>
        <translation>正在抢救记录…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Salvage</source>
        <translation>抢救</translation>
    </message>
    <message>
        <source>Recordings (*.damrec *.db *.sqlite)</source>
        <translation>记录文件 (*.damrec *.db *.sqlite)</translation>
    </message>
    <message>
        <source>Salvage…</source>
        <translation>抢救…</translation>
    </message>
    <message>
        <source>Save what can be salvaged</source>
        <translation>保存能抢救的内容</translation>
    </message>
    <message>
        <source>%1 (salvaged)</source>
        <translation>%1（已抢救）</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Lowest value</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Value range</source>
        <translation>数值范围</translation>
    </message>
    <message>
        <source>An empty field follows the values.</source>
        <translation>留空则随数值自动调整。</translation>
    </message>
    <message>
        <source>Give numbers, the lower one first.</source>
        <translation>请输入数字，较小的在前。</translation>
    </message>
    <message>
        <source>Progress of the soak</source>
        <translation>保温进度</translation>
    </message>
    <message>
        <source>Soak…</source>
        <translation>保温…</translation>
    </message>
    <message>
        <source>End the soak</source>
        <translation>结束保温</translation>
    </message>
    <message>
        <source>Watch this soak</source>
        <translation>监视此保温</translation>
    </message>
    <message>
        <source>All ticked points must be inside the band together.</source>
        <translation>所有勾选的点必须同时处于区间内。</translation>
    </message>
    <message>
        <source>Any change starts the time again.</source>
        <translation>任何修改都会重新计时。</translation>
    </message>
    <message>
        <source>For a report, press Record before the soak begins.</source>
        <translation>如需报告，请在保温开始前按“记录”。</translation>
    </message>
    <message>
        <source>The file was without its -wal file. Polls after this may be missing.</source>
        <translation>此文件曾缺少其 -wal 文件。此后的轮询可能缺失。</translation>
    </message>
    <message>
        <source>%1, per second</source>
        <translation>%1，每秒</translation>
    </message>
    <message>
        <source>%1, per minute</source>
        <translation>%1，每分钟</translation>
    </message>
    <message>
        <source>%1, per hour</source>
        <translation>%1，每小时</translation>
    </message>
    <message>
        <source>Polls salvaged: %1. The modules&apos; last ones are from %2 to %3.</source>
        <translation>已抢救的轮询：%1 次。各模块最后一次轮询的时间在 %2 到 %3 之间。</translation>
    </message>
    <message>
        <source>parts of it are missing or cannot be read</source>
        <translation>部分内容缺失或无法读取</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>最高限值</translation>
    </message>
    <message>
        <source>Gaps in that time: %1, the longest %2; up to %3 is allowed.</source>
        <translation>其间的数据缺口：%1 个，最长 %2；允许不超过 %3。</translation>
    </message>
    <message>
        <source>Left out of this report, and outside its recorded limits: %1.</source>
        <translation>未列入本报告且超出其记录限值的点：%1。</translation>
    </message>
    <message>
        <source>Every reading in this report was within its limits.</source>
        <translation>本报告中的所有读数都在限值内。</translation>
    </message>
    <message>
        <source>No limits were set for the points in this report.</source>
        <translation>本报告中的点没有设置限值。</translation>
    </message>
    <message>
        <source>Points with recorded limits that are left out of this report: %1.</source>
        <translation>有记录限值但未列入本报告的点：%1 个。</translation>
    </message>
</context>
<context>
    <name>dam::AdapterTool</name>
    <message>
        <source>The adapter tool does not answer.</source>
        <translation>网卡工具无响应。</translation>
    </message>
    <message>
        <source>The adapter tool is missing from %1.</source>
        <translation>%1 中缺少网卡工具。</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>已停止。</translation>
    </message>
    <message>
        <source>The adapter tool could not do that: %1.</source>
        <translation>网卡工具无法完成该操作：%1。</translation>
    </message>
    <message>
        <source>That needs administrator rights.</source>
        <translation>此操作需要管理员权限。</translation>
    </message>
</context>
<context>
    <name>dam::AutoBackup</name>
    <message>
        <source>An automatic backup failed. %1</source>
        <translation>自动备份失败。%1</translation>
    </message>
</context>
<context>
    <name>dam::Commissioning</name>
    <message>
        <source>Two modules seem to share %1: %2 and %3 answer in turn. Leave one connected, and run it again.</source>
        <translation>似乎有两个模块共用 %1：%2 和 %3 轮流应答。请只留一个，然后重新运行。</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>No module came for %1 s. Running it again carries on.</source>
        <translation>%1 秒内没有模块出现。再次运行即可继续。</translation>
    </message>
    <message>
        <source>Stopped. Running it again carries on.</source>
        <translation>已停止。再次运行即可继续。</translation>
    </message>
    <message>
        <source>Waiting for a module at %1.</source>
        <translation>正在 %1 等待模块。</translation>
    </message>
    <message>
        <source>Waiting for the last modules to appear at their new addresses.</source>
        <translation>正在等待最后几个模块出现在新地址。</translation>
    </message>
    <message>
        <source>The plan has no open row for %1. Plug in the next module.</source>
        <translation>计划中没有适合%1的未完成行。请接入下一个模块。</translation>
    </message>
    <message>
        <source>This module is &quot;%1&quot; already. Plug in the next one.</source>
        <translation>此模块已经是“%1”。请接入下一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written. Power-cycle it, then plug in the next module.</source>
        <translation>“%1”已写入。请将它重新上电，然后接入下一个模块。</translation>
    </message>
    <message>
        <source>Skipped %1. Plug in the next module.</source>
        <translation>已跳过%1。请接入下一个模块。</translation>
    </message>
    <message>
        <source>This module does not name itself, and seems to be a %1. Name the model to go on.</source>
        <translation>此模块未给出自身型号，看起来是 %1。请指定型号后继续。</translation>
    </message>
    <message>
        <source>It took its address at once, so no power cycle was seen.</source>
        <translation>它立即启用了新地址，因此未观察到重新上电。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should appear at %2, but %3 answers there.</source>
        <translation>“%1”应出现在 %2，但在那里应答的是%3。</translation>
    </message>
    <message>
        <source>It keeps the shared address, so no power cycle was seen.</source>
        <translation>它沿用公共地址，因此未观察到重新上电。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written, and shares %2 with the next module until you power-cycle it.</source>
        <translation>“%1”已写入，在重新上电之前它与下一个模块共用 %2。</translation>
    </message>
    <message>
        <source>Running it again carries on.</source>
        <translation>再次运行即可继续。</translation>
    </message>
</context>
<context>
    <name>dam::Engine</name>
    <message>
        <source>Recording, feeding a watchdog or watching alarms</source>
        <translation>正在记录、喂看门狗或监视报警</translation>
    </message>
    <message>
        <source>Writes are locked, so nothing was sent.</source>
        <translation>写入已锁定，未发送任何内容。</translation>
    </message>
    <message>
        <source>Feeding was stopped, as this program closed its connection to the module. It does not start again by itself.</source>
        <translation>本程序关闭了与模块的连接，喂狗因此停止，且不会自动恢复。</translation>
    </message>
</context>
<context>
    <name>dam::FxLink</name>
    <message>
        <source>The serial settings were changed.</source>
        <translation>串口参数已更改。</translation>
    </message>
    <message>
        <source>The reply&apos;s sum or line end is wrong. Check the wiring and the termination, the format and the sum setting.</source>
        <translation>应答的校验和或行尾有误。请检查接线、终端电阻、格式和校验设置。</translation>
    </message>
    <message>
        <source>The module refused the request: %1.</source>
        <translation>模块拒绝了请求：%1。</translation>
    </message>
    <message>
        <source>Another master, perhaps a PLC, is already talking on %1. RS-485 allows one master: stop the other, or both will get errors.</source>
        <translation>%1 上已有其他主站（可能是 PLC）在通信。RS-485 只允许一个主站：请停止另一个，否则双方都会出错。</translation>
    </message>
    <message>
        <source>No answer from station %1; station %2 answered instead. Check the modules&apos; addresses.</source>
        <translation>站 %1 无应答，应答的是站 %2。请检查各模块的地址。</translation>
    </message>
    <message>
        <source>No whole reply from station %1 at %2, only stray bytes. Check the serial settings and the wiring.</source>
        <translation>在 %2 下未收到站 %1 的完整应答，只有杂散字节。请检查串口参数和接线。</translation>
    </message>
    <message>
        <source>The serial port %1 is gone. Plug the adapter in again.</source>
        <translation>串口 %1 已消失。请重新插入转换器。</translation>
    </message>
    <message>
        <source>No answer from station %1 at %2. Check the 24 V supply, the T/R+ and T/R- wires, that no strap joins M to PG, and that switch C2 is ON. Then scan the port in all settings. If it answers at times, raise the pause after a reply.</source>
        <translation>站号 %1 在 %2 下没有应答。请检查 24 V 电源、T/R+ 和 T/R- 接线，确认 M 与 PG 之间没有短接线，且开关 C2 为 ON。然后用所有参数扫描该串口。如果它时有应答，请加大应答后的间隔。</translation>
    </message>
</context>
<context>
    <name>dam::Link</name>
    <message>
        <source>The connection was lost, so the write was not sent.</source>
        <translation>连接已中断，写入未发送。</translation>
    </message>
    <message>
        <source>Cancelled before it was sent.</source>
        <translation>发送前已取消。</translation>
    </message>
    <message>
        <source>This program closed the connection.</source>
        <translation>本程序关闭了连接。</translation>
    </message>
</context>
<context>
    <name>dam::ModbusLink</name>
    <message>
        <source>Cannot connect: %1</source>
        <translation>无法连接：%1</translation>
    </message>
    <message>
        <source>Cannot send: %1</source>
        <translation>无法发送：%1</translation>
    </message>
    <message>
        <source>No answer within %1 ms, though the connection was accepted. Check the unit id, and that no other program holds the module.</source>
        <translation>连接已建立，但 %1 ms 内无应答。请检查单元号，以及是否有其他程序占用模块。</translation>
    </message>
    <message>
        <source>No answer within %1 ms. Check the module&apos;s power and cable, and that this computer has an address in its subnet.</source>
        <translation>%1 ms 内无应答。请检查模块的电源和网线，以及本机是否有同一子网的地址。</translation>
    </message>
    <message>
        <source>Connection refused. Check the port (502 from the factory), and that no other program holds the module&apos;s only connection.</source>
        <translation>连接被拒绝。请检查端口（出厂为 502），以及是否有其他程序占用了模块唯一的连接。</translation>
    </message>
    <message>
        <source>No host is known by the name &quot;%1&quot;. Check it, or give an address.</source>
        <translation>找不到名为“%1”的主机。请检查名称，或给出地址。</translation>
    </message>
    <message>
        <source>The other end closed the connection. It may have restarted, or another program may hold its only connection.</source>
        <translation>对方关闭了连接。它可能已重启，或其唯一的连接被其他程序占用。</translation>
    </message>
    <message>
        <source>No answer: %1. Check the cable, and that this computer has an address in the module&apos;s subnet.</source>
        <translation>无应答：%1。请检查网线，以及本机是否有模块所在子网的地址。</translation>
    </message>
    <message>
        <source>The reply was garbled or cut short, and was discarded.</source>
        <translation>应答为乱码或不完整，已丢弃。</translation>
    </message>
    <message>
        <source>Something answers, but it is not Modbus TCP. Check the address and the port (502 from the factory).</source>
        <translation>有设备应答，但不是 Modbus TCP。请检查地址和端口（出厂为 502）。</translation>
    </message>
    <message>
        <source>No answer within %1 ms, and the watchdog&apos;s feed could wait no longer.</source>
        <translation>%1 ms 内没有应答，而看门狗的喂狗不能再等。</translation>
    </message>
    <message>
        <source>This computer is out of sockets, so no connection was tried. %1</source>
        <translation>本机的套接字已用完，因此未尝试连接。%1</translation>
    </message>
</context>
<context>
    <name>dam::Port</name>
    <message>
        <source>%1 does not let %2 be switched off.</source>
        <translation>%1 不允许关闭 %2。</translation>
    </message>
    <message>
        <source>%1 cannot be opened as a serial port with %2: %3.</source>
        <translation>无法以 %2 将 %1 作为串口打开：%3。</translation>
    </message>
    <message>
        <source>No permission to open %1. %2</source>
        <translation>没有权限打开 %1。%2</translation>
    </message>
    <message>
        <source>The serial port %1 does not exist. Check its name, and that the adapter is plugged in.</source>
        <translation>串口 %1 不存在。请检查名称，以及转换器是否已插好。</translation>
    </message>
    <message>
        <source>The serial port %1 is busy. Close the program that has it open.</source>
        <translation>串口 %1 被占用。请关闭正在使用它的程序。</translation>
    </message>
</context>
<context>
    <name>dam::Recorder</name>
    <message>
        <source>Recording has stopped. %1 What was stored until then is kept.</source>
        <translation>记录已停止。%1 此前存储的内容已保留。</translation>
    </message>
    <message>
        <source>%1 is on a network share. It can be damaged if the network drops, or if another computer opens it meanwhile. It is safer to record on this computer, and save a copy there.</source>
        <translation>%1 位于网络共享上。网络中断或其他计算机同时打开它都可能造成损坏。更安全的做法是记录在本机，再把副本保存过去。</translation>
    </message>
    <message>
        <source>The disk did not keep up. Polls and events that are not in the recording: %1.</source>
        <translation>磁盘写入跟不上。未写入记录的轮询和事件：%1。</translation>
    </message>
    <message>
        <source>The limits or the soak that this file has for %1 go on, and a report will judge by them. No alarm watches them. Rules that you set take their place.</source>
        <translation>此文件中 %1 的限值或保温要求继续有效，报告将据此判定。没有报警在监视它们。您设置的规则会取代它们。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
</context>
<context>
    <name>dam::Scan</name>
    <message>
        <source>The scan was stopped early.</source>
        <translation>扫描已提前停止。</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>找到 %1 个。</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>没有找到任何设备。</translation>
    </message>
    <message>
        <source>Searched %1 on port %2. Addresses tried: %3 (refused: %4, no answer: %5, not Modbus: %6).</source>
        <translation>已在端口 %2 上搜索 %1。尝试了 %3 个地址（拒绝 %4，无应答 %5，非 Modbus %6）。</translation>
    </message>
    <message>
        <source>Something answered for station %1, but not in these settings.</source>
        <translation>站 %1 有应答，但不是这些参数。</translation>
    </message>
    <message>
        <source>Searched %1, stations %2 to %3, %4.</source>
        <translation>已搜索 %1 的站 %2 到 %3，%4。</translation>
    </message>
    <message>
        <source>in all settings</source>
        <translation>全部参数</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>参数为 %1</translation>
    </message>
    <message>
        <source>Addresses not tried: %1.</source>
        <translation>未尝试的地址：%1 个。</translation>
    </message>
    <message>
        <source>Modules of this workspace are using %1. They must be suspended while it is scanned in all settings.</source>
        <translation>本工作区的模块正在使用 %1。用所有参数扫描期间必须暂停它们。</translation>
    </message>
    <message>
        <source>Check the 24 V supply, remove any strap between M and PG, swap T/R+ and T/R-, or try stations up to 255. To restore the factory settings, power the module on with switch C2 OFF, then set C2 back to ON.</source>
        <translation>请检查 24 V 电源，拆除 M 与 PG 之间的短接线，对调 T/R+ 和 T/R-，或尝试到 255 为止的站号。要恢复出厂设置，请在开关 C2 为 OFF 时给模块上电，然后将 C2 拨回 ON。</translation>
    </message>
    <message>
        <source>Check the 24 V supply, the T/R+ and T/R- wires, and that no strap joins M to PG. Then scan in all settings.</source>
        <translation>请检查 24 V 电源、T/R+ 和 T/R- 接线，确认 M 与 PG 之间没有短接线。然后用所有参数扫描。</translation>
    </message>
    <message>
        <source>Busy, or a gateway whose module does not answer: %1.</source>
        <translation>正忙，或是网关后的模块没有应答：%1 个。</translation>
    </message>
    <message>
        <source>This computer has no route to %1, so nothing was tried. It needs an address in that subnet, on an adapter that is switched on.</source>
        <translation>本机没有通往 %1 的路由，因此未作任何尝试。需要在已启用的网卡上有一个该子网的地址。</translation>
    </message>
    <message>
        <source>Pausing now and then, so that this computer&apos;s ARP table does not fill up.</source>
        <translation>为避免本机 ARP 表被占满，扫描会不时暂停。</translation>
    </message>
    <message>
        <source>Not tried, as this computer has no route or no link to them: %1.</source>
        <translation>因本机没有路由或链路而未尝试：%1。</translation>
    </message>
    <message>
        <source>Other hosts, which take no connection: %1.</source>
        <translation>不接受连接的其他主机：%1。</translation>
    </message>
    <message>
        <source>A module that a PLC or another program holds may be among the hosts listed.</source>
        <translation>被 PLC 或其他程序占用的模块可能就在所列主机之中。</translation>
    </message>
    <message>
        <source>A new module is at 192.168.2.80, which this computer reaches only with an address in 192.168.2.0/24.</source>
        <translation>新模块位于 192.168.2.80，本机只有在 192.168.2.0/24 中有地址时才能访问它。</translation>
    </message>
    <message>
        <source>Otherwise:</source>
        <translation>否则：</translation>
    </message>
    <message>
        <source>Check the module&apos;s power and cable, and the port.</source>
        <translation>请检查模块的电源、网线以及端口。</translation>
    </message>
</context>
<context>
    <name>dam::Session</name>
    <message>
        <source>The module keeps closing the connection.</source>
        <translation>模块反复关闭连接。</translation>
    </message>
    <message>
        <source>The watchdog has tripped.</source>
        <translation>看门狗已溢出。</translation>
    </message>
    <message>
        <source>The module has rebooted.</source>
        <translation>模块已重启。</translation>
    </message>
    <message>
        <source>Online.</source>
        <translation>在线。</translation>
    </message>
    <message>
        <source>The module is not online, so nothing was sent.</source>
        <translation>模块不在线，未发送任何内容。</translation>
    </message>
</context>
<context>
    <name>dam::SupervisedModule</name>
    <message>
        <source>This is another module than last time: MAC %1 instead of %2.</source>
        <translation>这与上次不是同一个模块：MAC 为 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>It came back with other settings than before: %1.</source>
        <translation>它恢复连接后，设置与之前不同：%1。</translation>
    </message>
    <message>
        <source>The watchdog was switched off while this program feeds it: %1.</source>
        <translation>本程序喂狗期间，看门狗被关闭：%1。</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>The pulse train of %1 stopped with the relay closed, and the relay was left so.</source>
        <translation>%1 的脉冲输出停止时继电器处于闭合状态，并保持了该状态。</translation>
    </message>
    <message>
        <source>Feeding could not start, and is tried again. %1</source>
        <translation>喂狗未能开始，将再次尝试。%1</translation>
    </message>
    <message>
        <source>The correction of %1 was set aside: it was made under other compatibility settings.</source>
        <translation>%1 的修正已被搁置：它是在其他兼容性设置下做的。</translation>
    </message>
    <message>
        <source>The correction of %1 was set aside: it was made with another range or other calibration factors.</source>
        <translation>%1 的修正已被搁置：它是在其他量程或其他校准系数下做的。</translation>
    </message>
</context>
<context>
    <name>dam::WatchdogFeeder</name>
    <message>
        <source>A watchdog timeout of %1 ms is too short for this computer to promise to feed. It must be at least %2 ms.</source>
        <translation>看门狗超时时间 %1 ms 太短，本机无法保证及时喂狗。至少需要 %2 ms。</translation>
    </message>
    <message>
        <source>A watchdog timeout of %1 ms is too short for this connection, whose round trip takes %2 ms. To outlast one lost reply it must be at least %3 ms.</source>
        <translation>看门狗超时时间 %1 ms 对此连接来说太短，其往返时间为 %2 ms。要经得起一次应答丢失，至少须为 %3 ms。</translation>
    </message>
    <message>
        <source>A %1 has no watchdog to feed.</source>
        <translation>%1 没有可喂的看门狗。</translation>
    </message>
    <message>
        <source>This program feeds the watchdog.</source>
        <translation>本程序正在喂看门狗。</translation>
    </message>
    <message>
        <source>This program has stopped feeding the watchdog.</source>
        <translation>本程序已停止喂看门狗。</translation>
    </message>
    <message>
        <source>The watchdog is being fed again, after a gap of %1 ms.</source>
        <translation>中断 %1 ms 后，已恢复喂看门狗。</translation>
    </message>
    <message>
        <source>A feed was late: none was confirmed within the watchdog&apos;s timeout of %1 ms. If the watchdog is enabled, it may have tripped.</source>
        <translation>喂狗曾延误：在看门狗的超时时间 %1 ms 内没有一次得到确认。如果看门狗已开启，它可能已经溢出。</translation>
    </message>
    <message>
        <source>The module refused a feed of its watchdog. %1</source>
        <translation>模块拒绝了一次看门狗喂狗。%1</translation>
    </message>
</context>
<context>
    <name>dam::sim::MbapServer</name>
    <message>
        <source>%1 is not a loopback address</source>
        <translation>%1 不是回环地址</translation>
    </message>
</context>
<context>
    <name>dam::sim::Rack</name>
    <message>
        <source>The count must be from 1 to %1, not %2.</source>
        <translation>数量必须为 1 到 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. The models are %2.</source>
        <translation>没有型号“%1”。型号有 %2。</translation>
    </message>
    <message>
        <source>The modules do not fit between port %1 and port 65535.</source>
        <translation>从端口 %1 到 65535 容不下这些模块。</translation>
    </message>
    <message>
        <source>Cannot listen on 127.0.0.1:%1: %2.</source>
        <translation>无法监听 127.0.0.1:%1：%2。</translation>
    </message>
    <message>
        <source>A bus has room for 256 stations.</source>
        <translation>一条总线最多 256 个站。</translation>
    </message>
    <message>
        <source>Cannot make the serial line that a simulated DAM-3708 needs.</source>
        <translation>无法创建仿真 DAM-3708 所需的串行线路。</translation>
    </message>
</context>
<context>
    <name>dam::ui::AdapterBox</name>
    <message>
        <source>Adapter</source>
        <translation>网卡</translation>
    </message>
    <message>
        <source>This computer has no network adapter</source>
        <translation>本机没有网卡</translation>
    </message>
    <message>
        <source>Add a temporary address…</source>
        <translation>添加临时地址…</translation>
    </message>
    <message>
        <source>Use administrator rights…</source>
        <translation>使用管理员权限…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Adding a temporary address…</source>
        <translation>正在添加临时地址…</translation>
    </message>
    <message>
        <source>Waiting for your answer to the system&apos;s prompt for administrator rights…</source>
        <translation>正在等待您回应系统的管理员授权提示…</translation>
    </message>
    <message>
        <source>%1 has no link: check its cable, and the power at the other end.</source>
        <translation>%1 没有链路：请检查网线及对端的电源。</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>复制命令</translation>
    </message>
    <message>
        <source>%1 has no address beside %2. With administrator rights it gets a temporary one, such as %3, for this job only. Its own settings and DHCP stay as they are.</source>
        <translation>%1 没有与 %2 同子网的地址。获得管理员权限后，将仅为本次操作给它添加一个临时地址，例如 %3。其原有设置和 DHCP 保持不变。</translation>
    </message>
    <message>
        <source>%1 is not an Ethernet adapter, so no module can be plugged into it.</source>
        <translation>%1 不是以太网网卡，无法接入模块。</translation>
    </message>
    <message>
        <source>The temporary address %1 goes when this job ends.</source>
        <translation>临时地址 %1 将在本次操作结束时移除。</translation>
    </message>
    <message>
        <source>%1 is in the subnet of %2.</source>
        <translation>%1 与 %2 在同一子网。</translation>
    </message>
    <message>
        <source>Without administrator rights, two modules at one address go unnoticed, and one that takes another&apos;s place may be missed for a minute.</source>
        <translation>没有管理员权限时，无法发现两个模块共用一个地址；接替其他模块的模块也可能在一分钟内找不到。</translation>
    </message>
    <message>
        <source>Add the address yourself</source>
        <translation>自行添加地址</translation>
    </message>
    <message>
        <source>Add it yourself…</source>
        <translation>自行添加…</translation>
    </message>
</context>
<context>
    <name>dam::ui::AddressFields</name>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>dam::ui::AlarmDialog</name>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Alarm when</source>
        <translation>报警状态</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>回差</translation>
    </message>
    <message>
        <source>Delay (s)</source>
        <translation>延时（秒）</translation>
    </message>
    <message>
        <source>The alarm clears only this far back inside its limit.</source>
        <translation>回到限值以内达到此幅度后，报警才恢复。</translation>
    </message>
    <message>
        <source>The alarm is raised only after so long beyond its limit.</source>
        <translation>超限持续这么久之后才报警。</translation>
    </message>
    <message>
        <source>Add an alarm</source>
        <translation>添加报警</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>The module going offline</source>
        <translation>模块离线</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2.</source>
        <translation>“%1”不是%2的有效值。</translation>
    </message>
    <message>
        <source>Give a low limit, a high limit, or both with the low one below the high.</source>
        <translation>请给出下限、上限，或两者（下限须低于上限）。</translation>
    </message>
    <message>
        <source>Add a module first.</source>
        <translation>请先添加模块。</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>所有通道</translation>
    </message>
    <message>
        <source>Derived…</source>
        <translation>派生值…</translation>
    </message>
</context>
<context>
    <name>dam::ui::ApplyBar</name>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Revert</source>
        <translation>还原</translation>
    </message>
    <message>
        <source>Applying…</source>
        <translation>正在应用…</translation>
    </message>
    <message>
        <source>Written and read back: %1 of %2.</source>
        <translation>已写入并回读：%1 / %2。</translation>
    </message>
    <message>
        <source>Changes not applied: %1</source>
        <translation>未应用的更改：%1</translation>
    </message>
    <message>
        <source>Only what is stored, under Settings, outlasts a power cycle.</source>
        <translation>只有在“设置”页存储过的内容才能在重新上电后保留。</translation>
    </message>
    <message>
        <source>Correct the marked fields.</source>
        <translation>请改正标出的字段。</translation>
    </message>
</context>
<context>
    <name>dam::ui::AuditDialog</name>
    <message>
        <source>This site&apos;s audits</source>
        <translation>本现场的巡检结果</translation>
    </message>
    <message>
        <source>Modules audited</source>
        <translation>已巡检的模块</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>An audit backs up every module, lists them, and says what has changed. It only reads.</source>
        <translation>巡检会备份每个模块、列出清单并指出变化。巡检只读不写。</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>All of the workspace (%1)</source>
        <translation>工作区的全部模块（%1）</translation>
    </message>
    <message>
        <source>Also search</source>
        <translation>同时搜索</translation>
    </message>
    <message>
        <source>Audit</source>
        <translation>巡检</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Audit the site</source>
        <translation>现场巡检</translation>
    </message>
    <message>
        <source>There is no earlier audit there to compare with.</source>
        <translation>该处没有可供比较的早期巡检。</translation>
    </message>
    <message>
        <source>The next audit is compared with %1.</source>
        <translation>下次巡检将与 %1 比较。</translation>
    </message>
    <message>
        <source>Choose a folder for this site&apos;s audits.</source>
        <translation>请为本现场的巡检结果选择一个文件夹。</translation>
    </message>
    <message>
        <source>The workspace has no modules. Name a range to search.</source>
        <translation>工作区中没有模块。请指定要搜索的范围。</translation>
    </message>
    <message>
        <source>%v of %m, about %1 left</source>
        <translation>%v / %m，约剩 %1</translation>
    </message>
    <message>
        <source>%v of %m read</source>
        <translation>已读取 %v / %m</translation>
    </message>
    <message>
        <source>The backups and the inventory are in %1.</source>
        <translation>备份和清单已保存到 %1。</translation>
    </message>
    <message>
        <source>Open the PDF</source>
        <translation>打开 PDF</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>All of the workspace (%1). Those that you have disconnected are connected for a moment.</source>
        <translation>工作区的全部模块（%1）。已断开的模块会被短暂连接。</translation>
    </message>
</context>
<context>
    <name>dam::ui::BackupPanel</name>
    <message>
        <source>With its address</source>
        <translation>连同地址</translation>
    </message>
    <message>
        <source>Enable the watchdog if it was on</source>
        <translation>若原为开启，则开启看门狗</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>恢复…</translation>
    </message>
    <message>
        <source>Backups and modules</source>
        <translation>备份和模块</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>比较对象</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>This module</source>
        <translation>此模块</translation>
    </message>
    <message>
        <source>The other</source>
        <translation>比较对象的值</translation>
    </message>
    <message>
        <source>A backup is taken by itself when the module first answers, and around each change.</source>
        <translation>模块首次应答时及每次更改前后，都会自动备份。</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Save a backup as…</source>
        <translation>备份另存为…</translation>
    </message>
    <message>
        <source>Save a backup</source>
        <translation>保存备份</translation>
    </message>
    <message>
        <source>Open a backup…</source>
        <translation>打开备份…</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>A file</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Another module</source>
        <translation>另一个模块</translation>
    </message>
    <message>
        <source>That module is not online.</source>
        <translation>该模块不在线。</translation>
    </message>
    <message>
        <source>Choose a backup or a module on the left.</source>
        <translation>请在左侧选择备份或模块。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>A restore</source>
        <translation>恢复备份时</translation>
    </message>
    <message>
        <source>Not compared: this module is not online.</source>
        <translation>未比较：此模块不在线。</translation>
    </message>
    <message>
        <source>Not compared. %1</source>
        <translation>未比较。%1</translation>
    </message>
    <message>
        <source>Note: %1</source>
        <translation>备注：%1</translation>
    </message>
    <message>
        <source>Read at %1.</source>
        <translation>读取于 %1。</translation>
    </message>
</context>
<context>
    <name>dam::ui::CommissionDialog</name>
    <message>
        <source>Fresh modules wake at</source>
        <translation>新模块的初始地址</translation>
    </message>
    <message>
        <source>Ask before each module</source>
        <translation>每个模块都先询问</translation>
    </message>
    <message>
        <source>Enable the templates&apos; watchdogs</source>
        <translation>开启模板中的看门狗</translation>
    </message>
    <message>
        <source>Skip this module</source>
        <translation>跳过此模块</translation>
    </message>
    <message>
        <source>Spreadsheets as text (*.csv *.txt *.tsv)</source>
        <translation>文本表格 (*.csv *.txt *.tsv)</translation>
    </message>
    <message>
        <source>Open a plan…</source>
        <translation>打开计划…</translation>
    </message>
    <message>
        <source>Open a plan</source>
        <translation>打开计划</translation>
    </message>
    <message>
        <source>Save the plan as…</source>
        <translation>计划另存为…</translation>
    </message>
    <message>
        <source>Save the plan</source>
        <translation>保存计划</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>删除行</translation>
    </message>
    <message>
        <source>Start over…</source>
        <translation>重新开始…</translation>
    </message>
    <message>
        <source>Commission modules</source>
        <translation>批量投运模块</translation>
    </message>
    <message>
        <source>Open a spreadsheet&apos;s CSV with the columns name, model, ip, mask and gateway, or type the plan in. A template is a backup file whose settings the module gets.</source>
        <translation>打开含 name、model、ip、mask 和 gateway 列的 CSV，或直接输入计划。模板是一个备份文件，模块将获得其中的设置。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Unlock writes and start</source>
        <translation>解锁写入并开始</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Press Start, then plug the modules in one at a time.</source>
        <translation>按“开始”，然后逐个接入模块。</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Forget which modules were set up with this plan? The modules keep their settings.</source>
        <translation>要清除此计划的完成记录吗？模块中的设置不受影响。</translation>
    </message>
    <message>
        <source>Setting up &quot;%1&quot;…</source>
        <translation>正在设置“%1”…</translation>
    </message>
    <message>
        <source>It does not name itself. Go on only if its label says %1.</source>
        <translation>它未给出自身型号。只有铭牌写着 %1 时才可继续。</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>设置它</translation>
    </message>
    <message>
        <source>Running it again finishes the job.</source>
        <translation>再运行一次即可完成。</translation>
    </message>
    <message>
        <source>Every row is done.</source>
        <translation>所有行均已完成。</translation>
    </message>
    <message>
        <source>Every row is written. Those that this computer cannot reach were not seen at their new addresses.</source>
        <translation>所有行均已写入。本机连不上的那些未能在新地址确认。</translation>
    </message>
    <message>
        <source>The as-built table is in %1.csv and .pdf.</source>
        <translation>竣工清单在 %1.csv 和 .pdf 中。</translation>
    </message>
    <message>
        <source>Add them to the workspace</source>
        <translation>将它们加入工作区</translation>
    </message>
    <message>
        <source>The plan has edits that are not saved.</source>
        <translation>计划中有尚未保存的修改。</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>放弃编辑</translation>
    </message>
    <message>
        <source>Found %1, for &quot;%2&quot;.</source>
        <translation>已找到 %1，用于“%2”。</translation>
    </message>
    <message>
        <source>After a backup, this will change: %1</source>
        <translation>备份之后将更改：%1</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>The plan&apos;s addresses are free</source>
        <translation>计划中的地址均空闲</translation>
    </message>
</context>
<context>
    <name>dam::ui::ComparedFeed</name>
    <message>
        <source>%1 holds no polls.</source>
        <translation>%1 中没有轮询。</translation>
    </message>
</context>
<context>
    <name>dam::ui::DerivedDialog</name>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Spread: the highest less the lowest</source>
        <translation>极差：最大值减最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Difference: the first less the second</source>
        <translation>差值：第一个减第二个</translation>
    </message>
    <message>
        <source>Total of a count, across rollovers and resets</source>
        <translation>计数的累计值（跨越溢出和清零）</translation>
    </message>
    <message>
        <source>Rate per second</source>
        <translation>每秒变化率</translation>
    </message>
    <message>
        <source>Rate per minute</source>
        <translation>每分钟变化率</translation>
    </message>
    <message>
        <source>Rate per hour</source>
        <translation>每小时变化率</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Add a derived value</source>
        <translation>添加派生值</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Tick its points.</source>
        <translation>请勾选要用的点。</translation>
    </message>
    <message>
        <source>It is called %1.</source>
        <translation>它的名称是 %1。</translation>
    </message>
</context>
<context>
    <name>dam::ui::DipEditor</name>
    <message>
        <source>Station</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>SW1 1-5: station</source>
        <translation>SW1 1-5：站号</translation>
    </message>
    <message>
        <source>6-8: speed</source>
        <translation>6-8：波特率</translation>
    </message>
    <message>
        <source>ON means 0, and the lowest bit comes first. Go by the ON mark on the module; here it is up.</source>
        <translation>ON 表示 0，最低位在前。请以模块上的 ON 标记为准；图中向上为 ON。</translation>
    </message>
    <message>
        <source>With C2 OFF at power-on, the module goes back to its factory settings: station 0, %1.</source>
        <translation>上电时 C2 为 OFF，模块将恢复出厂设置：站号 0，%1。</translation>
    </message>
    <message>
        <source>With C1 ON, SW1 is ignored and the module uses the settings stored in it: station 0 at 38400, unless they were changed.</source>
        <translation>C1 为 ON 时 SW1 无效，模块使用其内部保存的参数：未修改过则为站号 0、38400。</translation>
    </message>
    <message>
        <source>With C1 OFF at power-on, the module is station %1 at %2 baud.</source>
        <translation>上电时 C1 为 OFF，模块的站号为 %1，波特率为 %2。</translation>
    </message>
</context>
<context>
    <name>dam::ui::DoctorDialog</name>
    <message>
        <source>Guesses</source>
        <translation>推测</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>Our guess</source>
        <translation>我们的推测</translation>
    </message>
    <message>
        <source>What the module shows</source>
        <translation>模块的实际情况</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Save for a bug report…</source>
        <translation>保存以便报告问题…</translation>
    </message>
    <message>
        <source>This only reads. F1 gives a short procedure for each bench test.</source>
        <translation>此检验只读取。按 F1 可查看每项台架试验的简要步骤。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Nothing could be checked. The saved file still holds the frames.</source>
        <translation>未能进行任何检查。保存的文件中仍包含报文。</translation>
    </message>
    <message>
        <source>Save for a bug report</source>
        <translation>保存以便报告问题</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON 文件 (*.json)</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>The module stopped answering after this check. The findings may be out of date.</source>
        <translation>此次检查之后模块停止了应答。结果可能已过时。</translation>
    </message>
    <message>
        <source>Compatibility check of %1</source>
        <translation>%1 的兼容性检查</translation>
    </message>
    <message>
        <source>See the Compatibility tab: %1.</source>
        <translation>请见“兼容性”页：%1。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Document</name>
    <message>
        <source>Workspaces (*.json)</source>
        <translation>工作区 (*.json)</translation>
    </message>
    <message>
        <source>Open a workspace</source>
        <translation>打开工作区</translation>
    </message>
    <message>
        <source>Save the workspace</source>
        <translation>保存工作区</translation>
    </message>
    <message>
        <source>The workspace has changes that are not saved in a file.</source>
        <translation>工作区有尚未保存到文件的更改。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Another window has the last workspace open, so this one starts empty.</source>
        <translation>上次的工作区已在另一个窗口中打开，因此本窗口为空。</translation>
    </message>
    <message>
        <source>This window has a copy, which can be saved under another name.</source>
        <translation>本窗口中的是副本，可以另存为其他名称。</translation>
    </message>
    <message>
        <source>Something else has changed %1 since it was opened.</source>
        <translation>%1 打开后已被其他程序修改。</translation>
    </message>
    <message>
        <source>Save over it</source>
        <translation>覆盖保存</translation>
    </message>
    <message>
        <source>The workspace could not be kept for the next start. Save it in another place?</source>
        <translation>无法为下次启动保留工作区。要保存到别处吗？</translation>
    </message>
    <message>
        <source>The program was ended before its workspace was saved. The changes are in %1.</source>
        <translation>程序在保存工作区之前被终止。更改保存在 %1 中。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Draft</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
</context>
<context>
    <name>dam::ui::EepromPanel</name>
    <message>
        <source>EEPROM file</source>
        <translation>EEPROM 文件</translation>
    </message>
    <message>
        <source>Unlock file 0</source>
        <translation>解锁文件 0</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Write…</source>
        <translation>写入…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>File 0 holds this one module&apos;s identity and calibration.</source>
        <translation>文件 0 保存此模块独有的标识和校准。</translation>
    </message>
    <message>
        <source>Known fields</source>
        <translation>已知字段</translation>
    </message>
    <message>
        <source>Known field</source>
        <translation>已知字段</translation>
    </message>
    <message>
        <source>Byte</source>
        <translation>字节</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>File 0 is locked. Tick &quot;Unlock file 0&quot; to edit it.</source>
        <translation>文件 0 已锁定。勾选“解锁文件 0”后才能编辑。</translation>
    </message>
    <message>
        <source>Go to byte</source>
        <translation>转到字节</translation>
    </message>
    <message>
        <source>Go to: 0x80</source>
        <translation>转到：0x80</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Binary files (*.bin)</source>
        <translation>二进制文件 (*.bin)</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Import bytes</source>
        <translation>导入字节</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>Export this file</source>
        <translation>导出此文件</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>重新读取</translation>
    </message>
    <message>
        <source>Read the file</source>
        <translation>读取文件</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>放弃编辑</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Double-click the value to edit it.</source>
        <translation>双击值即可编辑。</translation>
    </message>
    <message>
        <source>Write EEPROM</source>
        <translation>写 EEPROM</translation>
    </message>
    <message>
        <source>Bytes changed: %1</source>
        <translation>已更改 %1 字节</translation>
    </message>
    <message>
        <source>Edits to EEPROM file %1 are not written, and will be lost.</source>
        <translation>对 EEPROM 文件 %1 的编辑尚未写入，将会丢失。</translation>
    </message>
    <message>
        <source>It is read when the module is online.</source>
        <translation>模块在线后再读取。</translation>
    </message>
    <message>
        <source>As last read.</source>
        <translation>上次读取的内容。</translation>
    </message>
</context>
<context>
    <name>dam::ui::FactorsCard</name>
    <message>
        <source>Running (bytes)</source>
        <translation>运行值（字节）</translation>
    </message>
    <message>
        <source>Stored (bytes)</source>
        <translation>存储值（字节）</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Try until power-off…</source>
        <translation>试用到断电为止…</translation>
    </message>
    <message>
        <source>Set and store…</source>
        <translation>设置并存储…</translation>
    </message>
    <message>
        <source>Back to the values found…</source>
        <translation>恢复最初的值…</translation>
    </message>
    <message>
        <source>Expert: the module&apos;s own factors</source>
        <translation>专家：模块自身的系数</translation>
    </message>
    <message>
        <source>The factors cannot be read. %1</source>
        <translation>无法读取系数。%1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>Change the factors</source>
        <translation>更改系数</translation>
    </message>
    <message>
        <source>These are the factory&apos;s calibration of all channels. The manual does not say how they act, and the way that they are written is a guess. To trim one sensor, use the correction above.</source>
        <translation>这些是所有通道的出厂校准。说明书未说明它们如何起作用，写入方式也是推测。要微调单个传感器，请使用上方的修正。</translation>
    </message>
    <message>
        <source>Write protection (%1): %2</source>
        <translation>写保护（%1）：%2</translation>
    </message>
</context>
<context>
    <name>dam::ui::GuidedCheckDialog</name>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>The module gives no range or no reading for this channel.</source>
        <translation>模块没有给出此通道的量程或读数。</translation>
    </message>
    <message>
        <source>A resistor needs a Pt100 range. Choose one, or enter a temperature.</source>
        <translation>使用电阻需要 Pt100 量程。请选择一个，或输入温度。</translation>
    </message>
    <message>
        <source>That is not inside the module&apos;s range (%1).</source>
        <translation>该值不在模块的量程内（%1）。</translation>
    </message>
    <message>
        <source>Known value</source>
        <translation>已知值</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Before you use the widest Pt100 range, check again in that range.</source>
        <translation>使用最宽的 Pt100 量程之前，请在该量程下再检查一次。</translation>
    </message>
    <message>
        <source>Temperature scale</source>
        <translation>温度换算</translation>
    </message>
    <message>
        <source>Put 100 Ω on a channel, or enter a temperature that you know to within 3 °C, such as the room&apos;s. This only reads.</source>
        <translation>在一个通道上接 100 Ω 电阻，或输入误差在 3 °C 以内的已知温度，例如室温。此步骤只读取。</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查项</translation>
    </message>
    <message>
        <source>The module stopped answering. Start again.</source>
        <translation>模块停止应答。请重新开始。</translation>
    </message>
    <message>
        <source>Waiting for input 0 to change…</source>
        <translation>正在等待输入 0 变化…</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>输入和输出</translation>
    </message>
    <message>
        <source>Press Start, then energise input 0, or release it if it is on. This only reads.</source>
        <translation>按“开始”，然后给输入 0 通电；如果它已接通，则断开。此步骤只读取。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Known frequency</source>
        <translation>已知频率</translation>
    </message>
    <message>
        <source>The signal must have at least %1 Hz.</source>
        <translation>信号至少要有 %1 Hz。</translation>
    </message>
    <message>
        <source>%1 measures the frequency for two seconds, and then gets its settings back. It does not count meanwhile, its count may be lost, and an output that its alarm drives may switch.</source>
        <translation>%1 将测量频率两秒，然后恢复原设置。期间它不计数，计数值可能丢失，由其报警驱动的输出可能动作。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Feed a counter a steady signal whose frequency you know.</source>
        <translation>给计数器接入一个频率已知的稳定信号。</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>测量…</translation>
    </message>
    <message>
        <source>Disconnect the machine first. The watchdog is enabled with a short timeout, and trips. %1

The trip is then cleared, which may restart the module and lose its counts. Settings and outputs are put back as they are now.</source>
        <translation>请先断开设备。看门狗将以很短的超时时间启用并溢出。%1

随后会清除溢出，这可能重启模块并丢失计数值。设置和输出会恢复为现在的状态。</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>Let the watchdog trip once. That shows the unit of its timeout, what feeds it, and what a trip does.</source>
        <translation>让看门狗溢出一次，由此得知超时时间的单位、什么算作喂狗，以及溢出的效果。</translation>
    </message>
    <message>
        <source>Let it trip…</source>
        <translation>让它溢出…</translation>
    </message>
    <message>
        <source>All results…</source>
        <translation>全部结果…</translation>
    </message>
    <message>
        <source>These results with those of the checks that only read, to save for a bug report.</source>
        <translation>这些结果连同只读检查的结果，可保存用于错误报告。</translation>
    </message>
    <message>
        <source>Guided check of %1</source>
        <translation>%1 的引导检查</translation>
    </message>
</context>
<context>
    <name>dam::ui::GuidedStep</name>
    <message>
        <source>Adopt</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Adopt for all of this model</source>
        <translation>用于此型号的所有模块</translation>
    </message>
    <message>
        <source>Adopted</source>
        <translation>已采用</translation>
    </message>
    <message>
        <source>Keeps what was found as this module&apos;s setting, in the workspace.</source>
        <translation>将结果作为此模块的设置保存在工作区中。</translation>
    </message>
    <message>
        <source>This module differs from what the program assumes.</source>
        <translation>此模块与程序的假设不同。</translation>
    </message>
    <message>
        <source>This module is as the program assumes.</source>
        <translation>此模块与程序的假设一致。</translation>
    </message>
    <message>
        <source>Checking. This takes a few seconds…</source>
        <translation>正在检查，需要几秒钟…</translation>
    </message>
    <message>
        <source>Everything was put back.</source>
        <translation>已全部复原。</translation>
    </message>
    <message>
        <source>Guided check</source>
        <translation>引导检查</translation>
    </message>
    <message>
        <source>Unlock writes and start</source>
        <translation>解锁写入并开始</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Help</name>
    <message>
        <source>Add a module by its address, scan for modules, or try the simulated ones. Looking never changes a module, and writes stay locked until you unlock them (Ctrl+L).</source>
        <translation>按地址添加模块、扫描模块，或试用仿真模块。查看不会改变模块；解锁（Ctrl+L）之前不会写入。</translation>
    </message>
    <message>
        <source>What the module reads now. Switches act at once when writes are unlocked. Grey, dotted values are old. The small chart button beside a value adds it to the trend.</source>
        <translation>模块当前的读数。写入解锁后，开关立即动作。灰色或虚线显示的是旧值。点击数值旁的小图表按钮可将其加入趋势。</translation>
    </message>
    <message>
        <source>Edits are drafts until you press Apply, which writes each once and reads it back. Then store them for power-on, or a power cycle undoes them.</source>
        <translation>按“应用”之前，修改只是草稿；应用时每项只写一次并回读。之后请存为上电配置，否则重新上电会撤销这些修改。</translation>
    </message>
    <message>
        <source>Type the new address and press Change. Then power-cycle the module, and the workspace follows it to its new address.</source>
        <translation>输入新地址并按“更改”。然后将模块重新上电，工作区会跟随到新地址。</translation>
    </message>
    <message>
        <source>Backups are taken by themselves. Choose one, or another module, to see which settings differ, and restore them.</source>
        <translation>程序会自动备份。选择一个备份或另一个模块，即可查看哪些设置不同并恢复它们。</translation>
    </message>
    <message>
        <source>Edit the bytes or a known field, then press Write. Only what changed is written, after a backup.</source>
        <translation>编辑字节或已知字段，然后按“写入”。先备份，再只写入改动的部分。</translation>
    </message>
    <message>
        <source>Name the channels, and give counts a scale and a unit. These live in the workspace, not in the module.</source>
        <translation>为通道命名，为计数值指定系数和单位。这些内容保存在工作区中，不写入模块。</translation>
    </message>
    <message>
        <source>These checks only read. If a guess is wrong, save the results and attach the file to a bug report. Each bench test has a short procedure below, under the name in the Check column.</source>
        <translation>这些检查只读取。如果某条推测有误，请保存结果并把文件附在问题报告中。每项台架试验的简要步骤见下文（英文），按“检查项”一列的名称查找。</translation>
    </message>
    <message>
        <source>The wheel, + and - zoom. A drag or the arrow keys move in time. With the cursors on, the keys 1 and 2 place them. Ctrl+T gives the trend the whole window.</source>
        <translation>用滚轮或 + 和 - 缩放，拖动或用方向键沿时间移动。打开游标后，按 1 和 2 放置游标。Ctrl+T 让趋势占满窗口。</translation>
    </message>
    <message>
        <source>These alarms are this program&apos;s own, and ring only while it runs. Return acknowledges the chosen one.</source>
        <translation>这些报警属于本程序，只在程序运行时触发。按回车键确认选中的报警。</translation>
    </message>
    <message>
        <source>Events lists every write and outage, and Frames the bytes on the wire. Both can be paused, filtered and saved.</source>
        <translation>“事件”列出每次写入和断线，“报文”列出线路上的字节。两者都可暂停、筛选和保存。</translation>
    </message>
    <message>
        <source>Give an IP address, or a serial port and a station. Name the model only if the module does not name itself.</source>
        <translation>输入 IP 地址，或串口和站号。只有模块不报告型号时才需要指定型号。</translation>
    </message>
    <message>
        <source>Go through the four steps in order. Only the last one, the INIT* reset, changes the module.</source>
        <translation>请按顺序完成这四步。只有最后一步（INIT* 复位）会改变模块。</translation>
    </message>
    <message>
        <source>Disconnect the dead module and connect the spare. It gets the old one&apos;s settings and address from a backup.</source>
        <translation>拆下故障模块并接上备件。备件会从备份中得到原模块的设置和地址。</translation>
    </message>
    <message>
        <source>Open or type a plan, press Start, and plug in one fresh module at a time. A run that was stopped carries on where it was.</source>
        <translation>打开或输入计划，按“开始”，然后每次接入一个新模块。中途停止后，再次运行会从停止处继续。</translation>
    </message>
    <message>
        <source>Tab moves from control to control and F6 from group to group. Space operates a control, and Ctrl+Return applies the edits. Ctrl+Up and Ctrl+Down choose a module, Ctrl+PgUp and Ctrl+PgDown a tab. Shift+F1 shows a control&apos;s address and our guess about it.</source>
        <translation>Tab 在控件间移动，F6 在分组间移动。空格键操作控件，Ctrl+回车应用修改。Ctrl+↑ 和 Ctrl+↓ 选择模块，Ctrl+PgUp 和 Ctrl+PgDown 选择页面。Shift+F1 显示控件的地址和我们的推测。</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>返回</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
    <message>
        <source>Go through the steps in order. Only the last one, the factory reset, changes the module.</source>
        <translation>请按顺序执行各步骤。只有最后一步（恢复出厂设置）会更改模块。</translation>
    </message>
    <message>
        <source>A two-point correction trims one channel in this program only. The zero and slope factors are the module&apos;s own, and act on all channels.</source>
        <translation>两点修正只在本程序中微调一个通道。零点和斜率系数属于模块本身，作用于所有通道。</translation>
    </message>
    <message>
        <source>The module&apos;s identity, the link&apos;s errors, and every point with its address.</source>
        <translation>模块的身份、链路错误，以及每个点及其地址。</translation>
    </message>
    <message>
        <source>Where the manuals are silent, this program guesses. The guided check finds out how this module behaves. These settings live in the workspace, and change nothing in the module.</source>
        <translation>说明书没有说明之处，本程序只能推测。引导检查可查明此模块的实际行为。这些设置保存在工作区中，不改变模块。</translation>
    </message>
    <message>
        <source>Do a step, read what it found, and adopt it. A step that switches anything asks first, and puts back what it changed.</source>
        <translation>执行一个步骤，阅读结果，然后采用。会切换任何东西的步骤都先询问，并复原所做的更改。</translation>
    </message>
    <message>
        <source>A model is one small file. Put a sibling&apos;s file into the models folder, and start again.</source>
        <translation>一个型号就是一个小文件。将同系列型号的文件放入型号文件夹，然后重新启动。</translation>
    </message>
    <message>
        <source>Scanning only reads, and only where you say. For a station in unknown settings, choose RS-485 and try all settings.</source>
        <translation>扫描只读取，且只在你指定的范围内进行。对于设置未知的从站，请选择 RS-485 并尝试所有设置。</translation>
    </message>
    <message>
        <source>Browse the recording, export it as CSV, or make a PDF report. With limits or a soak, the report gives a verdict.</source>
        <translation>浏览记录，导出为 CSV，或生成 PDF 报告。有限值或保温要求时，报告会给出判定。</translation>
    </message>
</context>
<context>
    <name>dam::ui::HexEditor</name>
    <message>
        <source>Text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>Byte %1, in the module %2</source>
        <translation>字节 %1，模块中为 %2</translation>
    </message>
    <message>
        <source>EEPROM bytes</source>
        <translation>EEPROM 字节</translation>
    </message>
</context>
<context>
    <name>dam::ui::InitDrawing</name>
    <message>
        <source>A wire joins the terminals INIT* and GND</source>
        <translation>用导线短接 INIT* 和 GND 端子</translation>
    </message>
    <message>
        <source>Go by the labels on your module</source>
        <translation>请以模块上的标识为准</translation>
    </message>
</context>
<context>
    <name>dam::ui::Legend</name>
    <message>
        <source>Traces</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>最小</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>最大</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>(corrected)</source>
        <translation>（已修正）</translation>
    </message>
    <message>
        <source>Click the colour to hide or show it; right-click for more.</source>
        <translation>单击色块可隐藏或显示；右键有更多操作。</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Δ/min</source>
        <translation>Δ/分</translation>
    </message>
    <message>
        <source>(earlier run)</source>
        <translation>（先前的运行）</translation>
    </message>
</context>
<context>
    <name>dam::ui::LiveFeed</name>
    <message>
        <source>offline</source>
        <translation>离线</translation>
    </message>
    <message>
        <source>at limit</source>
        <translation>量程极限</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>not yet</source>
        <translation>暂无</translation>
    </message>
</context>
<context>
    <name>dam::ui::LiveSoak</name>
    <message>
        <source>The soak has ended, as it had a probe on %1.</source>
        <translation>保温已结束，因为它有探头在 %1 上。</translation>
    </message>
</context>
<context>
    <name>dam::ui::LogView</name>
    <message>
        <source>Filter %1</source>
        <translation>筛选%1</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>文本文件 (*.txt)</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清空</translation>
    </message>
    <message>
        <source>Nothing matches the filter.</source>
        <translation>没有符合筛选条件的内容。</translation>
    </message>
</context>
<context>
    <name>dam::ui::MainWindow</name>
    <message>
        <source>Recorded in %1.</source>
        <translation>已记录到 %1。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>事件</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>报文</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>报警</translation>
    </message>
    <message>
        <source>Leave this page</source>
        <translation>离开此页</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>放弃编辑</translation>
    </message>
    <message>
        <source>Remove the module</source>
        <translation>删除模块</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>This module&apos;s model is not known. Name it under Properties first.</source>
        <translation>此模块的型号未知。请先在“属性”中指定。</translation>
    </message>
    <message>
        <source>The recording stops.</source>
        <translation>记录将停止。</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Close the workspace</source>
        <translation>关闭工作区</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New workspace</source>
        <translation>新建工作区(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open a workspace…</source>
        <translation>打开工作区(&amp;O)…</translation>
    </message>
    <message>
        <source>Modules, names and labels that you saved earlier</source>
        <translation>以前保存的模块、名称和标签</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>Writes: locked</source>
        <translation>写入：已锁定</translation>
    </message>
    <message>
        <source>Writes: unlocked</source>
        <translation>写入：已解锁</translation>
    </message>
    <message>
        <source>Nothing is written to any module. Click to unlock.</source>
        <translation>不会向任何模块写入。单击解锁。</translation>
    </message>
    <message>
        <source>Switches and Apply act on the modules. Click to lock.</source>
        <translation>开关和“应用”会作用于模块。单击锁定。</translation>
    </message>
    <message>
        <source>%1 (cannot: offline)</source>
        <translation>%1（离线，无法喂狗）</translation>
    </message>
    <message>
        <source>Feeding the watchdog of %1</source>
        <translation>正在喂看门狗：%1</translation>
    </message>
    <message>
        <source>&amp;Recording</source>
        <translation>记录(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Carry on in a recording…</source>
        <translation>继续已有记录(&amp;C)…</translation>
    </message>
    <message>
        <source>Carry on in a recording</source>
        <translation>继续已有记录</translation>
    </message>
    <message>
        <source>Record &amp;into a file…</source>
        <translation>记录到文件(&amp;I)…</translation>
    </message>
    <message>
        <source>Record into a file</source>
        <translation>记录到文件</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>打开记录(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>打开记录</translation>
    </message>
    <message>
        <source>Stop recording (%1)</source>
        <translation>停止记录（%1）</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Records the inputs and outputs of every module, in your documents folder.</source>
        <translation>将所有模块的输入和输出记录到您的文档文件夹。</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Hide or show these four</source>
        <translation>隐藏或显示这四项(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Large trend</source>
        <translation>放大趋势(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;About DAM Workbench</source>
        <translation>关于 DAM Workbench(&amp;A)</translation>
    </message>
    <message>
        <source>About DAM Workbench</source>
        <translation>关于 DAM Workbench</translation>
    </message>
    <message>
        <source>&amp;Modules</source>
        <translation>模块(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Add a module…</source>
        <translation>添加模块(&amp;A)…</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>By its IP address, or its serial port and station</source>
        <translation>按 IP 地址，或按串口和站号</translation>
    </message>
    <message>
        <source>&amp;Scan for modules…</source>
        <translation>扫描模块(&amp;S)…</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Search a range of addresses, or a serial port</source>
        <translation>搜索一个地址范围或一个串口</translation>
    </message>
    <message>
        <source>&amp;Try with simulated modules</source>
        <translation>试用仿真模块(&amp;T)</translation>
    </message>
    <message>
        <source>One of each model, inside this program</source>
        <translation>每种型号一个，在本程序内运行</translation>
    </message>
    <message>
        <source>&amp;I can&apos;t reach my module…</source>
        <translation>连不上模块(&amp;I)…</translation>
    </message>
    <message>
        <source>Four steps, from the cable to the factory reset</source>
        <translation>四个步骤，从网线到恢复出厂设置</translation>
    </message>
    <message>
        <source>&amp;Commission modules…</source>
        <translation>批量投运模块(&amp;C)…</translation>
    </message>
    <message>
        <source>Give fresh modules their addresses and settings from a plan</source>
        <translation>按计划为新模块分配地址和设置</translation>
    </message>
    <message>
        <source>&amp;Properties…</source>
        <translation>属性(&amp;P)…</translation>
    </message>
    <message>
        <source>Replace &amp;with a spare…</source>
        <translation>用备件更换(&amp;W)…</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>删除(&amp;R)…</translation>
    </message>
    <message>
        <source>Power-c&amp;ycle the simulated module</source>
        <translation>将仿真模块重新上电(&amp;Y)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Practise a replacement</source>
        <translation>练习更换模块</translation>
    </message>
    <message>
        <source>Let the simulated %1 die, and plug in a simulated spare?</source>
        <translation>让仿真模块 %1 发生故障，并接入一个仿真备件吗？</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>&amp;Browse, export or report this recording</source>
        <translation>浏览、导出当前记录或生成报告(&amp;B)</translation>
    </message>
    <message>
        <source>Next &amp;module</source>
        <translation>下一个模块(&amp;M)</translation>
    </message>
    <message>
        <source>Previous m&amp;odule</source>
        <translation>上一个模块(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Next tab</source>
        <translation>下一页(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous tab</source>
        <translation>上一页(&amp;P)</translation>
    </message>
    <message>
        <source>Next &amp;group of controls</source>
        <translation>下一组控件(&amp;G)</translation>
    </message>
    <message>
        <source>Written from the vendor&apos;s manuals, and not yet tried on hardware. Tooltips say where we guess.</source>
        <translation>依据厂商手册编写，尚未在硬件上试用。凡属推测之处，工具提示中均有说明。</translation>
    </message>
    <message>
        <source>The Chinese translation was made by a language model, and no person has checked it.</source>
        <translation>中文由语言模型翻译，未经人工校对。</translation>
    </message>
    <message>
        <source>It uses Qt Charts, which is under the GPL, version 3.</source>
        <translation>本程序使用 Qt Charts，其许可证为 GPL 第 3 版。</translation>
    </message>
    <message>
        <source>&amp;Preferences</source>
        <translation>首选项(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help on this page</source>
        <translation>本页帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;What is this control?</source>
        <translation>此控件的说明(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>Waiting for the writes under way, before the workspace closes…</source>
        <translation>正在等待进行中的写入，之后关闭工作区…</translation>
    </message>
    <message>
        <source>Cancel the remaining writes</source>
        <translation>取消其余写入</translation>
    </message>
    <message>
        <source>%1 (late: it may trip)</source>
        <translation>%1（延误：可能溢出）</translation>
    </message>
    <message>
        <source>%1 (tripped)</source>
        <translation>%1（已溢出）</translation>
    </message>
    <message>
        <source>%1 (not enabled, so it protects nothing)</source>
        <translation>%1（未开启，起不到保护作用）</translation>
    </message>
    <message>
        <source>%1: the write of %2 ended as: %3.</source>
        <translation>%1：写入 %2 的结果：%3。</translation>
    </message>
    <message>
        <source>The workspace was not closed, as a dialog opened meanwhile.</source>
        <translation>工作区未关闭，因为期间打开了一个对话框。</translation>
    </message>
    <message>
        <source>A station keeps no settings: set the spare&apos;s switches as under Settings, and plug it in.</source>
        <translation>从站不保存设置：请按“设置”页所示设定备件的拨码开关，然后接入。</translation>
    </message>
    <message>
        <source>Mode&amp;ls…</source>
        <translation>型号(&amp;L)…</translation>
    </message>
    <message>
        <source>Compatibility chec&amp;k…</source>
        <translation>兼容性检查(&amp;K)…</translation>
    </message>
    <message>
        <source>The old module still answers. Take it out before giving a spare its address.</source>
        <translation>旧模块仍在应答。请先将其拆下，再把它的地址给备件。</translation>
    </message>
    <message>
        <source>Set up a &amp;new module…</source>
        <translation>设置新模块(&amp;N)…</translation>
    </message>
    <message>
        <source>Fresh from its box: give it an address in your network</source>
        <translation>刚开箱的模块：给它分配一个您网络中的地址</translation>
    </message>
    <message>
        <source>A&amp;udit the site…</source>
        <translation>现场巡检(&amp;U)…</translation>
    </message>
    <message>
        <source>C&amp;onnect</source>
        <translation>连接(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>断开连接(&amp;D)</translation>
    </message>
    <message>
        <source>Soak…</source>
        <translation>保温…</translation>
    </message>
    <message>
        <source>Watch a &amp;soak…</source>
        <translation>监视保温(&amp;S)…</translation>
    </message>
    <message>
        <source>Save a cop&amp;y of this recording…</source>
        <translation>保存此记录的副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>Remove %1 with its labels, corrections and alarms from the workspace? The module itself is not changed.</source>
        <translation>要把 %1 连同其标签、修正和报警从工作区中移除吗？模块本身不会改变。</translation>
    </message>
</context>
<context>
    <name>dam::ui::ManualView</name>
    <message>
        <source>The manual, in English</source>
        <translation>手册（英文）</translation>
    </message>
</context>
<context>
    <name>dam::ui::MessageLine</name>
    <message>
        <source>No messages</source>
        <translation>没有消息</translation>
    </message>
</context>
<context>
    <name>dam::ui::MessageView</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Details…</source>
        <translation>详情…</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>另有 %1 条…</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Dismiss all</source>
        <translation>全部关闭</translation>
    </message>
</context>
<context>
    <name>dam::ui::ModelsDialog</name>
    <message>
        <source>built in</source>
        <translation>内置</translation>
    </message>
    <message>
        <source>refused</source>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Has</source>
        <translation>包含</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Model files in %1 are loaded when the program starts. F1 shows how to write one.</source>
        <translation>程序启动时会加载 %1 中的型号文件。按 F1 查看编写方法。</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>打开文件夹</translation>
    </message>
</context>
<context>
    <name>dam::ui::Module</name>
    <message>
        <source>%1: feeding stops, so its watchdog trips unless a PLC feeds it. %2</source>
        <translation>%1：将停止喂狗，除非 PLC 在喂，否则其看门狗会溢出。%2</translation>
    </message>
    <message>
        <source>%1 moves to %2 at its next power cycle, and the workspace still has its old address.</source>
        <translation>%1 下次上电后将移到 %2，而工作区中仍是旧地址。</translation>
    </message>
    <message>
        <source>%1: the module goes on pulsing %2 by itself.</source>
        <translation>%1：模块会继续在 %2 上自行输出脉冲。</translation>
    </message>
    <message>
        <source>The model was only inferred. Confirm it before writing.</source>
        <translation>型号只是推断的。写入前请先确认。</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>未写入任何内容。</translation>
    </message>
    <message>
        <source>The module answers at %1, and the workspace has that address.</source>
        <translation>模块已在 %1 应答，工作区已改用该地址。</translation>
    </message>
    <message>
        <source>%1 is being written, and may be left half done.</source>
        <translation>正在写入 %1，可能只完成一部分。</translation>
    </message>
    <message>
        <source>Guided check. %1. %2</source>
        <translation>引导检查。%1。%2</translation>
    </message>
</context>
<context>
    <name>dam::ui::ModuleDialog</name>
    <message>
        <source>Kind of connection</source>
        <translation>连接类型</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>以太网</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>地址</translation>
    </message>
    <message>
        <source>HOST[:PORT]; a new module is at 192.168.2.80</source>
        <translation>HOST[:PORT]；新模块的地址是 192.168.2.80</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Detect it</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Unit id</source>
        <translation>单元号</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Read it off the switches…</source>
        <translation>对照拨码开关填写…</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Poll every</source>
        <translation>轮询间隔</translation>
    </message>
    <message>
        <source>Timeout</source>
        <translation>超时时间</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>总线</translation>
    </message>
    <message>
        <source>Module properties</source>
        <translation>模块属性</translation>
    </message>
    <message>
        <source>Add a module</source>
        <translation>添加模块</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Click the switches as they sit on the module</source>
        <translation>按模块上的实际位置单击拨码开关</translation>
    </message>
    <message>
        <source>Use these settings</source>
        <translation>使用这些参数</translation>
    </message>
    <message>
        <source>That is a serial target. Choose RS-485 above.</source>
        <translation>这是串口目标。请在上方选择 RS-485。</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>RS-485 (%1)</source>
        <translation>RS-485（%1）</translation>
    </message>
    <message>
        <source>%1 (missing)</source>
        <translation>%1（缺失）</translation>
    </message>
</context>
<context>
    <name>dam::ui::ModuleList</name>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Simulated bus</source>
        <translation>仿真总线</translation>
    </message>
    <message>
        <source>feeding</source>
        <translation>喂狗中</translation>
    </message>
</context>
<context>
    <name>dam::ui::ModulePage</name>
    <message>
        <source>Writes are locked, so nothing was sent.</source>
        <translation>写入已锁定，未发送任何内容。</translation>
    </message>
    <message>
        <source>Unlock writes</source>
        <translation>解锁写入</translation>
    </message>
    <message>
        <source>Pages of the module</source>
        <translation>模块页面</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Properties…</source>
        <translation>属性…</translation>
    </message>
    <message>
        <source>The values shown are %1 old.</source>
        <translation>显示的是 %1前的值。</translation>
    </message>
    <message>
        <source>Power-cycle the module. Waiting for it at %1…</source>
        <translation>请将模块重新上电。正在 %1 等待它…</translation>
    </message>
    <message>
        <source>Stop waiting</source>
        <translation>停止等待</translation>
    </message>
    <message>
        <source>Use this module</source>
        <translation>使用此模块</translation>
    </message>
    <message>
        <source>Choose the model…</source>
        <translation>选择型号…</translation>
    </message>
    <message>
        <source>Help me reach it…</source>
        <translation>帮我连接…</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Waiting for the module&apos;s answer.</source>
        <translation>正在等待模块应答。</translation>
    </message>
    <message>
        <source>The module does not name itself. Its addresses suggest a %1; nothing is written until you confirm that.</source>
        <translation>模块未给出自身型号。从地址看像是 %1；在您确认之前不会写入。</translation>
    </message>
    <message>
        <source>Confirm the model…</source>
        <translation>确认型号…</translation>
    </message>
    <message>
        <source>Confirm the model</source>
        <translation>确认型号</translation>
    </message>
    <message>
        <source>Does the module&apos;s own label say %1?</source>
        <translation>模块的铭牌上写的是 %1 吗？</translation>
    </message>
    <message>
        <source>Yes, it does</source>
        <translation>是的</translation>
    </message>
    <message>
        <source>The module has lost settings: %1.</source>
        <translation>模块丢失了设置：%1。</translation>
    </message>
    <message>
        <source>Put them back…</source>
        <translation>写回…</translation>
    </message>
    <message>
        <source>Lost settings</source>
        <translation>丢失的设置</translation>
    </message>
    <message>
        <source>These settings changed while the module was away, most likely in a power cycle:</source>
        <translation>以下设置在模块断开期间发生了变化，很可能是因为重新上电：</translation>
    </message>
    <message>
        <source>Put them back</source>
        <translation>写回</translation>
    </message>
    <message>
        <source>Keep the present ones</source>
        <translation>保留当前设置</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>断开连接</translation>
    </message>
    <message>
        <source>Disconnected, so that a PLC or another program can have the module.</source>
        <translation>已断开连接，以便 PLC 或其他程序使用该模块。</translation>
    </message>
</context>
<context>
    <name>dam::ui::NetworkPanel</name>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>出厂值</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>存储值</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Modbus port</source>
        <translation>Modbus 端口</translation>
    </message>
    <message>
        <source>Web port</source>
        <translation>网页端口</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Our guess: new settings take effect at the next power cycle.</source>
        <translation>我们的推测：新参数在下次上电时生效。</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>not recognised</source>
        <translation>未识别</translation>
    </message>
    <message>
        <source>Open its web page</source>
        <translation>打开其网页</translation>
    </message>
    <message>
        <source>A port is a number from 1 to 65535.</source>
        <translation>端口是 1 到 65535 的数。</translation>
    </message>
    <message>
        <source>The new network settings were not written.</source>
        <translation>新的网络参数尚未写入。</translation>
    </message>
    <message>
        <source>Checking that the address is free…</source>
        <translation>正在检查地址是否空闲…</translation>
    </message>
    <message>
        <source>Change the network settings</source>
        <translation>更改网络参数</translation>
    </message>
    <message>
        <source>cannot be read</source>
        <translation>无法读取</translation>
    </message>
    <message>
        <source>We cannot tell where this module keeps it. Change it on the module&apos;s own web page.</source>
        <translation>无法确定此模块把它存放在何处。请在模块自带的网页上更改。</translation>
    </message>
    <message>
        <source>The module answers at %1, and the workspace has that address.</source>
        <translation>模块已在 %1 应答，工作区已改用该地址。</translation>
    </message>
    <message>
        <source>Use factory defaults</source>
        <translation>使用出厂默认值</translation>
    </message>
    <message>
        <source>Reset for the spares shelf…</source>
        <translation>复位为备件…</translation>
    </message>
    <message>
        <source>It is free</source>
        <translation>该地址空闲</translation>
    </message>
    <message>
        <source>Reset for the spares shelf</source>
        <translation>复位为备件</translation>
    </message>
</context>
<context>
    <name>dam::ui::OverviewPage</name>
    <message>
        <source>Filter the modules</source>
        <translation>筛选模块</translation>
    </message>
    <message>
        <source>Filter by name, model, address or state</source>
        <translation>按名称、型号、地址或状态筛选</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>No module matches the filter.</source>
        <translation>没有符合筛选条件的模块。</translation>
    </message>
    <message>
        <source>%1 of %2 online</source>
        <translation>%2 个中 %1 个在线</translation>
    </message>
    <message>
        <source>feeding</source>
        <translation>喂狗中</translation>
    </message>
    <message>
        <source>%1 old</source>
        <translation>%1前</translation>
    </message>
</context>
<context>
    <name>dam::ui::OverviewStrip</name>
    <message>
        <source>Overview of the whole history</source>
        <translation>全部历史的概览</translation>
    </message>
</context>
<context>
    <name>dam::ui::PlanTable</name>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP 地址</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>子网掩码</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>网关</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>dam::ui::PointPicker</name>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>No point matches. A module&apos;s points are listed once it has answered.</source>
        <translation>没有匹配的点。模块应答后才会列出它的点。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Search by module, point or label</source>
        <translation>按模块、点或标签搜索</translation>
    </message>
    <message>
        <source>Add points to the trend</source>
        <translation>向趋势添加点</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
</context>
<context>
    <name>dam::ui::ReachGuide</name>
    <message>
        <source>Last known address</source>
        <translation>上次的地址</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>4  Reset it</source>
        <translation>4  恢复出厂</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>I can&apos;t reach %1</source>
        <translation>连不上 %1</translation>
    </message>
    <message>
        <source>I can&apos;t reach my module</source>
        <translation>连不上模块</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>试一下</translation>
    </message>
    <message>
        <source>Someone may have given it another address. Its MAC stays the same, so we can look for that in a range that you choose.</source>
        <translation>可能有人改了它的地址。MAC 不会变，因此可以在您选择的范围内按 MAC 查找。</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Factory address</source>
        <translation>出厂地址</translation>
    </message>
    <message>
        <source>This brings back the factory address. Outputs drop while the power is off.

1. Power the module off.
2. Join INIT* to GND with a wire.
3. Power it on for 3 seconds, then off.
4. Remove the wire, and power it on.</source>
        <translation>这会恢复出厂地址。断电期间输出会断开。

1. 模块断电。
2. 用导线短接 INIT* 和 GND。
3. 上电 3 秒，再断电。
4. 拆下导线，然后上电。</translation>
    </message>
    <message>
        <source>Wait for it</source>
        <translation>等待它</translation>
    </message>
    <message>
        <source>Looking at %1…</source>
        <translation>正在查看 %1…</translation>
    </message>
    <message>
        <source>A MAC is six pairs of hex digits. If you do not know it, use Scan, which lists every module.</source>
        <translation>MAC 是六对十六进制数。如果不知道，请用“扫描”列出所有模块。</translation>
    </message>
    <message>
        <source>Searching %1 on port %2…</source>
        <translation>正在端口 %2 上搜索 %1…</translation>
    </message>
    <message>
        <source>Found %1 at %2.</source>
        <translation>在 %2 找到%1。</translation>
    </message>
    <message>
        <source>That is not %1, whose MAC is %2.</source>
        <translation>这不是 %1，后者的 MAC 是 %2。</translation>
    </message>
    <message>
        <source>Use this address</source>
        <translation>使用此地址</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>添加它</translation>
    </message>
    <message>
        <source>It is a %1 (RS-485)…</source>
        <translation>它是 %1（RS-485）…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>1  Last address</source>
        <translation>1  上次的地址</translation>
    </message>
    <message>
        <source>2  Find it by MAC</source>
        <translation>2  按 MAC 查找</translation>
    </message>
    <message>
        <source>3  Listen for it</source>
        <translation>3  监听</translation>
    </message>
    <message>
        <source>Check that the module has power (10 to 30 V between +Vs and GND) and a link light, and that the adapter above is the one that leads to it. Then try the address that it had last.</source>
        <translation>请检查模块是否通电（+Vs 与 GND 之间 10 至 30 V）、链路指示灯是否点亮，以及上方的网卡是否通往该模块。然后尝试它上次的地址。</translation>
    </message>
    <message>
        <source>Many devices announce their address when they start, whatever their subnet. That these modules do is our guess. Press Listen, then power-cycle the module; its outputs drop meanwhile. Listening needs administrator rights.</source>
        <translation>许多设备启动时会通告自己的地址，无论在哪个子网。这些模块也会这样做只是我们的猜测。请按“监听”，然后给模块重新上电；其间输出会断开。监听需要管理员权限。</translation>
    </message>
    <message>
        <source>This system lets us hear only a module that asks for an address of this computer.</source>
        <translation>在此系统上，只能听到询问本机地址的模块。</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>The module was seen running at %1. It needs no reset, which would stop whatever it controls.</source>
        <translation>已看到该模块在 %1 运行。它无需复位；复位会使它控制的设备停止。</translation>
    </message>
    <message>
        <source>A MAC is six pairs of hex digits.</source>
        <translation>MAC 由六对十六进制数字组成。</translation>
    </message>
    <message>
        <source>%v of %m, about %1 left</source>
        <translation>%v / %m，约剩 %1</translation>
    </message>
    <message>
        <source>Listening. Power-cycle the module now. If nothing comes, it may simply not announce itself.</source>
        <translation>正在监听。请现在给模块重新上电。若没有结果，可能只是它不通告自己。</translation>
    </message>
    <message>
        <source>Heard the MAC %1 at %2.</source>
        <translation>听到 MAC %1 位于 %2。</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>尝试 %1</translation>
    </message>
    <message>
        <source>The MAC %1 is at %2, and %3.</source>
        <translation>MAC %1 位于 %2，它%3。</translation>
    </message>
    <message>
        <source>It has power and a link, so do not reset it. A PLC or another program most likely holds its only connection.</source>
        <translation>它已通电且链路正常，请不要复位。其唯一的连接很可能被 PLC 或其他程序占用。</translation>
    </message>
    <message>
        <source>Give it %1 back…</source>
        <translation>恢复为 %1…</translation>
    </message>
    <message>
        <source>Give it an address…</source>
        <translation>给它分配地址…</translation>
    </message>
    <message>
        <source>Only a temporary address reached %1. To stay online, this computer needs an address of its own in that subnet.</source>
        <translation>%1 只是通过临时地址访问到的。要保持在线，本机需要在该子网中有自己的地址。</translation>
    </message>
</context>
<context>
    <name>dam::ui::RecordingWindow</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>导出 CSV…</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>报告…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>导出 CSV</translation>
    </message>
    <message>
        <source>Spreadsheets as text (*.csv)</source>
        <translation>文本表格 (*.csv)</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Verdict: %1.</source>
        <translation>结论：%1。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Save a copy…</source>
        <translation>保存副本…</translation>
    </message>
    <message>
        <source>Save a copy</source>
        <translation>保存副本</translation>
    </message>
    <message>
        <source>(copy)</source>
        <translation>（副本）</translation>
    </message>
</context>
<context>
    <name>dam::ui::ReplaceDialog</name>
    <message>
        <source>Backup</source>
        <translation>备份</translation>
    </message>
    <message>
        <source>The spare&apos;s address</source>
        <translation>备件的地址</translation>
    </message>
    <message>
        <source>Enable the watchdog if it was on</source>
        <translation>若原为开启，则开启看门狗</translation>
    </message>
    <message>
        <source>Check the spare</source>
        <translation>检查备件</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>This computer has none; open a file</source>
        <translation>本机没有备份，请打开文件</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Open a backup</source>
        <translation>打开备份</translation>
    </message>
    <message>
        <source>Backups (*.json)</source>
        <translation>备份 (*.json)</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>更换 %1</translation>
    </message>
    <message>
        <source>Take the dead module out, plug in a spare %1, and check it. Checking writes nothing.</source>
        <translation>拆下损坏的模块，接入备件 %1，然后检查。检查不会写入任何内容。</translation>
    </message>
    <message>
        <source>A spare gets its settings from a backup. Open one of a %1.</source>
        <translation>备件的设置来自备份。请打开一个 %1 的备份。</translation>
    </message>
    <message>
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>The spare is %1. After a backup of it, this will change:</source>
        <translation>备件是%1。将先自动备份，然后做以下更改：</translation>
    </message>
    <message>
        <source>Unlock writes and replace</source>
        <translation>解锁写入并更换</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>更换</translation>
    </message>
    <message>
        <source>Checking the spare again finishes the job.</source>
        <translation>再次检查备件即可完成。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Power-cycle the spare now. Waiting for it at %1, to compare its settings again…</source>
        <translation>现在请将备件重新上电。正在 %1 等待它，以便再次比较设置…</translation>
    </message>
    <message>
        <source>%1 is replaced.</source>
        <translation>%1 已更换。</translation>
    </message>
    <message>
        <source>The spare is written. Power-cycle it, then compare its settings on the Backup tab.</source>
        <translation>备件已写入。请将其重新上电，然后在“备份”页比较设置。</translation>
    </message>
    <message>
        <source>Power-cycle the simulated spare</source>
        <translation>将仿真备件重新上电</translation>
    </message>
    <message>
        <source>The spare gets</source>
        <translation>备件将获得</translation>
    </message>
    <message>
        <source>It is free</source>
        <translation>该地址空闲</translation>
    </message>
</context>
<context>
    <name>dam::ui::ReportDialog</name>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>客户</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>批次</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>操作员</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>探头</translation>
    </message>
    <message>
        <source>Types, serial numbers, certificates</source>
        <translation>型号、序列号、证书</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>温度单位</translation>
    </message>
    <message>
        <source>Judge by</source>
        <translation>判定依据</translation>
    </message>
    <message>
        <source>The rules in the recording</source>
        <translation>记录中的规则</translation>
    </message>
    <message>
        <source>Limits for the whole span</source>
        <translation>整个时段的限值</translation>
    </message>
    <message>
        <source>A soak</source>
        <translation>保温要求</translation>
    </message>
    <message>
        <source>The recording has a soak of %1.</source>
        <translation>记录中有 %1 的保温要求。</translation>
    </message>
    <message>
        <source>The recording has limits for them.</source>
        <translation>记录中有它们的限值。</translation>
    </message>
    <message>
        <source>The recording has no limits for them, so there will be no verdict.</source>
        <translation>记录中没有它们的限值，因此不作判定。</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>What is typed here takes the place of the recorded rules.</source>
        <translation>此处输入的内容将取代记录中的规则。</translation>
    </message>
    <message>
        <source>The report covers the traces on show.</source>
        <translation>报告涵盖正在显示的曲线。</translation>
    </message>
</context>
<context>
    <name>dam::ui::RuleForm</name>
    <message>
        <source>Points</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Low limit</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>High limit</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>For at least</source>
        <translation>至少持续</translation>
    </message>
    <message>
        <source>Allowed gap</source>
        <translation>允许缺口</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>最高限值</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>The longest time between two readings in which a poll may have failed. One lost packet costs about the timeout and two poll intervals.</source>
        <translation>两次读数之间若有轮询失败，所允许的最长间隔。丢失一个报文约占超时时间加两个轮询间隔。</translation>
    </message>
    <message>
        <source>No probe may be above this at any time, also before and after the soak.</source>
        <translation>任何探头在任何时候都不得高于此值，包括保温之前和之后。</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>区间</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>Put the probes into the trend first.</source>
        <translation>请先把探头加入趋势。</translation>
    </message>
    <message>
        <source>Tick at least one point.</source>
        <translation>请至少勾选一个点。</translation>
    </message>
    <message>
        <source>The ticked points must have one unit.</source>
        <translation>勾选的点必须使用同一单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2.</source>
        <translation>“%1”不是%2的有效值。</translation>
    </message>
    <message>
        <source>Give a low limit, a high limit, or both with the low one below the high.</source>
        <translation>请给出下限、上限，或两者（下限须低于上限）。</translation>
    </message>
    <message>
        <source>Say how many minutes the soak must last.</source>
        <translation>请填写保温须持续的分钟数。</translation>
    </message>
    <message>
        <source>The ceiling is below the band.</source>
        <translation>最高限值低于区间。</translation>
    </message>
</context>
<context>
    <name>dam::ui::ScanDialog</name>
    <message>
        <source>Kind of connection</source>
        <translation>连接类型</translation>
    </message>
    <message>
        <source>Ethernet</source>
        <translation>以太网</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Scan for modules</source>
        <translation>扫描模块</translation>
    </message>
    <message>
        <source>Add selected</source>
        <translation>添加所选</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>地址范围</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>站号</translation>
    </message>
    <message>
        <source>Try all settings, the likeliest first</source>
        <translation>尝试全部参数，最可能的优先</translation>
    </message>
    <message>
        <source>Takes up to %1</source>
        <translation>最多需要 %1</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>串口</translation>
    </message>
    <message>
        <source>Bus</source>
        <translation>总线</translation>
    </message>
    <message>
        <source>Pick a serial port, or type its name.</source>
        <translation>请选择串口，或输入其名称。</translation>
    </message>
    <message>
        <source>%v of %m, about %1 left</source>
        <translation>%v / %m，约剩 %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Still searching. If that is all you need, add it now.</source>
        <translation>仍在搜索。如果已找到所需的模块，现在即可添加。</translation>
    </message>
    <message>
        <source>Use the selected station</source>
        <translation>使用所选的站</translation>
    </message>
    <message>
        <source>Scan for %1</source>
        <translation>扫描查找 %1</translation>
    </message>
    <message>
        <source>The scan needs %1 for itself, for up to %2. Meanwhile these stations are not read, recorded or checked for alarms: %3. Their outputs stay as they are.</source>
        <translation>扫描需要独占 %1，最长 %2。在此期间，以下各站不会被读取、记录或检查报警：%3。它们的输出保持不变。</translation>
    </message>
    <message>
        <source>Suspend them and scan</source>
        <translation>暂停它们并扫描</translation>
    </message>
    <message>
        <source>That station is in the workspace as &quot;%1&quot;.</source>
        <translation>该站已在工作区中，名为“%1”。</translation>
    </message>
    <message>
        <source>The selected stations have different serial settings, and one bus has one setting. Select stations that are set alike.</source>
        <translation>所选各站的串口参数不同，而一条总线只能有一组参数。请选择设置相同的站。</translation>
    </message>
    <message>
        <source>Change the whole bus</source>
        <translation>更改整条总线</translation>
    </message>
    <message>
        <source>Change the bus</source>
        <translation>更改总线</translation>
    </message>
    <message>
        <source>RS-485 (%1)</source>
        <translation>RS-485（%1）</translation>
    </message>
    <message>
        <source>Set up a new module…</source>
        <translation>设置新模块…</translation>
    </message>
    <message>
        <source>A new module is at 192.168.2.80, where a scan of your own network does not find it.</source>
        <translation>新模块位于 192.168.2.80，扫描您自己的网络是找不到它的。</translation>
    </message>
</context>
<context>
    <name>dam::ui::ScanTable</name>
    <message>
        <source>Modules found</source>
        <translation>找到的模块</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
    <message>
        <source>Modules appear here as they are found. A scan only reads.</source>
        <translation>找到的模块会随时显示在这里。扫描只读不写。</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>站 %1</translation>
    </message>
    <message>
        <source>added as &quot;%1&quot;</source>
        <translation>已添加为“%1”</translation>
    </message>
    <message>
        <source>new settings for &quot;%1&quot;</source>
        <translation>“%1”的新参数</translation>
    </message>
    <message>
        <source>&quot;%1&quot;, moved from %2</source>
        <translation>“%1”，原在 %2</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>model inferred</source>
        <translation>型号为推断</translation>
    </message>
    <message>
        <source>%1, busy</source>
        <translation>%1，忙</translation>
    </message>
    <message>
        <source>Busy</source>
        <translation>忙</translation>
    </message>
    <message>
        <source>Other host</source>
        <translation>其他主机</translation>
    </message>
    <message>
        <source>A module that a PLC holds takes no second connection, and may look like this.</source>
        <translation>被 PLC 占用的模块不接受第二个连接，可能就显示为这样。</translation>
    </message>
    <message>
        <source>Foreign Modbus device</source>
        <translation>其他 Modbus 设备</translation>
    </message>
</context>
<context>
    <name>dam::ui::SerialForm</name>
    <message>
        <source>Speed</source>
        <translation>波特率</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>帧格式</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Format 1</source>
        <translation>格式 1</translation>
    </message>
    <message>
        <source>Format 4</source>
        <translation>格式 4</translation>
    </message>
    <message>
        <source>Sum check</source>
        <translation>和校验</translation>
    </message>
    <message>
        <source>Switch all outputs in one frame (a guess)</source>
        <translation>用一帧切换全部输出（推测）</translation>
    </message>
    <message>
        <source>Format 4 ends each frame with CR LF.</source>
        <translation>格式 4 的每一帧以 CR LF 结尾。</translation>
    </message>
    <message>
        <source>Uses the standard WW frame. The manual prints it one character shorter; if that is no misprint, the wrong outputs would switch. Try it with nothing connected first.</source>
        <translation>使用标准的 WW 帧。说明书上的帧少一个字符；如果那不是印刷错误，就会切换错误的输出。请先在不接负载时试用。</translation>
    </message>
    <message>
        <source>Pause after a reply</source>
        <translation>应答后的间隔</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Wait digit</source>
        <translation>等待位</translation>
    </message>
    <message>
        <source>Silence between a reply and the next request. The default is a guess. Raise it if stations often miss a request.</source>
        <translation>应答与下一个请求之间的静默时间。默认值是推测的。如果各站经常漏掉请求，请加大。</translation>
    </message>
    <message>
        <source>Each step makes a station wait 10 ms before it replies. Raise it if the adapter loses the start of replies.</source>
        <translation>每增加一级，站在应答前多等 10 ms。如果转换器丢失应答的开头，请加大。</translation>
    </message>
    <message>
        <source>RTS on</source>
        <translation>开启 RTS</translation>
    </message>
    <message>
        <source>DTR on</source>
        <translation>开启 DTR</translation>
    </message>
    <message>
        <source>Some converters take their power from this line. Switch it off for one that transmits for as long as it is on.</source>
        <translation>有些转换器从这根线取电。如果转换器在它开启期间一直处于发送状态，请将它关闭。</translation>
    </message>
    <message>
        <source>Some converters take their power from this line.</source>
        <translation>有些转换器从这根线取电。</translation>
    </message>
</context>
<context>
    <name>dam::ui::SetUpDialog</name>
    <message>
        <source>Factory address</source>
        <translation>出厂地址</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>Add the address and find it…</source>
        <translation>添加地址并查找…</translation>
    </message>
    <message>
        <source>Find the module</source>
        <translation>查找模块</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Unlock writes and write</source>
        <translation>解锁并写入</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>新地址</translation>
    </message>
    <message>
        <source>Set up a new module</source>
        <translation>设置新模块</translation>
    </message>
    <message>
        <source>Its new address is written. It answers there after a power cycle.</source>
        <translation>其新地址已写入。重新上电后它将在该地址应答。</translation>
    </message>
    <message>
        <source>Connect one new module, power it on, and find it. Finding writes nothing.</source>
        <translation>请接入一个新模块并通电，然后查找。查找不会写入任何内容。</translation>
    </message>
    <message>
        <source>Waiting for a module at %1…</source>
        <translation>正在 %1 等待模块…</translation>
    </message>
    <message>
        <source>Found %1.</source>
        <translation>找到%1。</translation>
    </message>
    <message>
        <source>It does not name itself. Go on only if its label says %1.</source>
        <translation>它未给出自身型号。只有铭牌写着 %1 时才可继续。</translation>
    </message>
    <message>
        <source>It is &quot;%1&quot;, and these are the settings that it had.</source>
        <translation>它是“%1”，以上是它原来的设置。</translation>
    </message>
    <message>
        <source>The address is a proposal from the adapter&apos;s subnet. It must be one that no DHCP server hands out, and that no device has which is off now.</source>
        <translation>该地址是根据网卡的子网建议的。它不能在 DHCP 服务器的分配范围内，也不能属于目前未通电的设备。</translation>
    </message>
    <message>
        <source>Type the address that it is to have.</source>
        <translation>请输入要给它的地址。</translation>
    </message>
    <message>
        <source>Writing takes a backup, and then changes only these three settings.</source>
        <translation>写入时先做备份，然后只更改这三项设置。</translation>
    </message>
    <message>
        <source>Checking that the address is free…</source>
        <translation>正在检查地址是否空闲…</translation>
    </message>
    <message>
        <source>Write anyway</source>
        <translation>仍然写入</translation>
    </message>
    <message>
        <source>It is free</source>
        <translation>该地址空闲</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Written and read back. Power-cycle the module now. Waiting for it at %1…</source>
        <translation>已写入并读回。请现在给模块重新上电。正在 %1 等待…</translation>
    </message>
    <message>
        <source>The module answers at %1, and the workspace has that address.</source>
        <translation>模块已在 %1 应答，工作区已改用该地址。</translation>
    </message>
    <message>
        <source>This computer has no address of its own in that subnet, so the module goes offline when you close this dialog.</source>
        <translation>本机在该子网中没有自己的地址，关闭此对话框后模块将离线。</translation>
    </message>
    <message>
        <source>It takes the place of &quot;%1&quot; in the workspace, which was the MAC %2.</source>
        <translation>它将接替工作区中的“%1”（原 MAC 为 %2）。</translation>
    </message>
</context>
<context>
    <name>dam::ui::SevenSegment</name>
    <message>
        <source>The module&apos;s display</source>
        <translation>模块的数码管</translation>
    </message>
</context>
<context>
    <name>dam::ui::SpanFields</name>
    <message>
        <source>Span</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>What is on show</source>
        <translation>正在显示的部分</translation>
    </message>
    <message>
        <source>From</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>To</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Between the cursors</source>
        <translation>两个游标之间</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>按输入</translation>
    </message>
    <message>
        <source>That span holds nothing of the recording.</source>
        <translation>该时段内没有记录内容。</translation>
    </message>
</context>
<context>
    <name>dam::ui::StationGuide</name>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>1. Measure 24 V DC (±5 %) between VCC and GND.
2. Connect T/R+ to the adapter&apos;s + wire, and T/R- to its - wire. Adapters are not all marked the same way: if nothing answers, swap the two.
3. On a long line, connect 130 Ω between T/R+ and T/R- at the last module.
4. Disconnect any PLC from the bus. RS-485 allows one master.</source>
        <translation>1. 测量 VCC 与 GND 之间应为 24 V DC（±5 %）。
2. 将 T/R+ 接到转换器的 + 线，T/R- 接到 - 线。各种转换器的标记不尽相同：如果没有应答，请对调这两根线。
3. 线路较长时，在最后一个模块的 T/R+ 与 T/R- 之间接 130 Ω 电阻。
4. 将 PLC 从总线上断开。RS-485 只允许一个主站。</translation>
    </message>
    <message>
        <source>1  Supply and wiring</source>
        <translation>1  电源和接线</translation>
    </message>
    <message>
        <source>Remove any strap between the terminals M and PG.

With the strap, the module is in its setup mode for the vendor&apos;s software, and cannot be operated: the green light is on and the red light is off.

In normal operation the red light is on and the green light is off.</source>
        <translation>拆除端子 M 与 PG 之间的短接线。

接有短接线时，模块处于供厂家软件使用的设置模式，无法操作：绿灯亮，红灯灭。

正常运行时红灯亮，绿灯灭。</translation>
    </message>
    <message>
        <source>2  M-PG strap</source>
        <translation>2  M-PG 短接线</translation>
    </message>
    <message>
        <source>3  Switches</source>
        <translation>3  拨码开关</translation>
    </message>
    <message>
        <source>4  Scan</source>
        <translation>4  扫描</translation>
    </message>
    <message>
        <source>5  Factory reset</source>
        <translation>5  恢复出厂设置</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>I can&apos;t reach %1</source>
        <translation>连不上 %1</translation>
    </message>
    <message>
        <source>I can&apos;t reach my module</source>
        <translation>连不上模块</translation>
    </message>
    <message>
        <source>%1 answers now.</source>
        <translation>%1 现在有应答了。</translation>
    </message>
    <message>
        <source>Click the switches as they sit on the module. They count only at power-on. C2 must be ON: while it is OFF, every power-on restores the factory settings.</source>
        <translation>请按模块上的实际位置点击拨码开关。它们只在上电时生效。C2 必须为 ON：它为 OFF 时，每次上电都会恢复出厂设置。</translation>
    </message>
    <message>
        <source>Connect with these settings</source>
        <translation>用这些参数连接</translation>
    </message>
    <message>
        <source>Scan the port…</source>
        <translation>扫描串口…</translation>
    </message>
    <message>
        <source>The vendor&apos;s software may have given the module a station number or settings that the switches do not show. A scan in all settings finds it, and only reads. Other stations on the port are suspended while it runs.</source>
        <translation>厂家软件可能给模块设置了拨码开关上看不出的站号或参数。用所有参数扫描可以找到它，扫描只读不写。扫描期间该串口上的其他站会暂停。</translation>
    </message>
    <message>
        <source>This restores station 0 at %1. Outputs drop while the power is off. No other module on the bus may be station 0.

1. Power the module off.
2. Set C1 ON and C2 OFF.
3. Power it on for a few seconds, then off.
4. Set C2 back to ON, and power it on.</source>
        <translation>这会恢复为站号 0、%1。断电期间输出会断开。总线上不能有其他站号为 0 的模块。

1. 给模块断电。
2. 将 C1 拨到 ON，C2 拨到 OFF。
3. 上电几秒钟，再断电。
4. 将 C2 拨回 ON，然后上电。</translation>
    </message>
    <message>
        <source>Connect with the factory settings</source>
        <translation>用出厂参数连接</translation>
    </message>
</context>
<context>
    <name>dam::ui::StoredCard</name>
    <message>
        <source>Running and stored</source>
        <translation>运行值与存储值</translation>
    </message>
    <message>
        <source>The stored settings are read when the module is online.</source>
        <translation>模块在线时才会读取存储的设置。</translation>
    </message>
    <message>
        <source>The stored settings cannot be read. %1</source>
        <translation>无法读取存储的设置。%1</translation>
    </message>
    <message>
        <source>The stored settings match the running ones, and come back at power-on.</source>
        <translation>存储的设置与运行中的一致，上电后会恢复。</translation>
    </message>
    <message>
        <source>Store for power-on…</source>
        <translation>存为上电配置…</translation>
    </message>
    <message>
        <source>The running settings will be written to the module&apos;s EEPROM:</source>
        <translation>运行中的设置将写入模块的 EEPROM：</translation>
    </message>
    <message>
        <source>Edits that you have not applied are not among them.</source>
        <translation>不包括尚未应用的编辑。</translation>
    </message>
    <message>
        <source>Store for power-on</source>
        <translation>存为上电配置</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>存储</translation>
    </message>
    <message>
        <source>Not saved: these settings are lost at power-off. %1</source>
        <translation>未保存：这些设置会在断电时丢失。%1</translation>
    </message>
</context>
<context>
    <name>dam::ui::Switch</name>
    <message>
        <source>Pending</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>关</translation>
    </message>
</context>
<context>
    <name>dam::ui::Traces</name>
    <message>
        <source>The trend holds %1 points at most. Remove one first.</source>
        <translation>趋势最多 %1 个点。请先删除一个。</translation>
    </message>
</context>
<context>
    <name>dam::ui::TrendPanel</name>
    <message>
        <source>Time span</source>
        <translation>时间跨度</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Nothing is being trended. Press the trend button beside a value, or + on the right.</source>
        <translation>还没有趋势曲线。请按数值旁的趋势按钮，或右侧的 +。</translation>
    </message>
    <message>
        <source>Nothing is on show. Click a colour on the right.</source>
        <translation>没有显示任何曲线。请单击右侧的色块。</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 小时</translation>
    </message>
    <message>
        <source>Span</source>
        <translation>时段</translation>
    </message>
    <message>
        <source>Add points…</source>
        <translation>添加点…</translation>
    </message>
    <message>
        <source>Fit all of the history</source>
        <translation>显示全部历史</translation>
    </message>
    <message>
        <source>Measure between two cursors</source>
        <translation>在两个游标之间测量</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>添加备注…</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>保存图片…</translation>
    </message>
    <message>
        <source>Remove the selected traces</source>
        <translation>删除所选曲线</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Add a note</source>
        <translation>添加备注</translation>
    </message>
    <message>
        <source>At %1. To choose the moment, put the first cursor there.</source>
        <translation>时间为 %1。要选择时刻，请把第一个游标放在那里。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source>Pictures (*.png)</source>
        <translation>图片 (*.png)</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Add a derived value…</source>
        <translation>添加派生值…</translation>
    </message>
    <message>
        <source>Value range…</source>
        <translation>数值范围…</translation>
    </message>
    <message>
        <source>Lay an earlier run over this one…</source>
        <translation>叠加一次先前的运行…</translation>
    </message>
    <message>
        <source>Start the earlier run at the first cursor</source>
        <translation>让先前的运行从第一个游标处开始</translation>
    </message>
    <message>
        <source>Take the earlier run away</source>
        <translation>移除先前的运行</translation>
    </message>
    <message>
        <source>An earlier run</source>
        <translation>先前的运行</translation>
    </message>
</context>
<context>
    <name>dam::ui::TrendView</name>
    <message>
        <source>Trend</source>
        <translation>趋势</translation>
    </message>
    <message>
        <source>← → move, + − zoom, 1 2 place the cursors</source>
        <translation>← → 移动，+ − 缩放，1 2 放置游标</translation>
    </message>
</context>
<context>
    <name>dam::ui::WatchdogTest</name>
    <message>
        <source>Not feeding. Waiting for the trip…</source>
        <translation>已停止喂狗，正在等待溢出…</translation>
    </message>
    <message>
        <source>Test the watchdog</source>
        <translation>测试看门狗</translation>
    </message>
    <message>
        <source>Let it trip</source>
        <translation>让它溢出</translation>
    </message>
    <message>
        <source>The watchdog did not trip. A PLC may be feeding it, or this module takes any request for a feed. This program is not feeding it now.</source>
        <translation>看门狗没有溢出。可能有 PLC 在喂狗，或此模块把任何请求都当作喂狗。本程序现在没有喂狗。</translation>
    </message>
    <message>
        <source>The relays are in their safe states: %1.</source>
        <translation>继电器均处于安全值：%1。</translation>
    </message>
    <message>
        <source>Not all relays are in their safe states: %1.</source>
        <translation>有继电器未处于安全值：%1。</translation>
    </message>
    <message>
        <source>The watchdog tripped.</source>
        <translation>看门狗已溢出。</translation>
    </message>
    <message>
        <source>To go on, feed it and clear the trip.</source>
        <translation>要继续，请喂狗并清除溢出。</translation>
    </message>
    <message>
        <source>The watchdog test has no result: the module stopped answering.</source>
        <translation>看门狗测试没有结果：模块停止了应答。</translation>
    </message>
    <message>
        <source>Watchdog test: %1</source>
        <translation>看门狗测试：%1</translation>
    </message>
</context>
<context>
    <name>dam::ui::Waveform</name>
    <message>
        <source>On for %1 ms, off for %2 ms</source>
        <translation>开 %1 ms，关 %2 ms</translation>
    </message>
</context>
<context>
    <name>dam::ui::WiringCheck</name>
    <message>
        <source>Wiring check</source>
        <translation>接线检查</translation>
    </message>
    <message>
        <source>Operate each sensor or switch in turn. Its input is ticked off as it changes.</source>
        <translation>依次操作每个传感器或开关。输入一有变化就会打勾。</translation>
    </message>
    <message>
        <source>%1 of %2 have toggled</source>
        <translation>%2 个中已有 %1 个变化</translation>
    </message>
    <message>
        <source>Paused: the module is not online</source>
        <translation>已暂停：模块不在线</translation>
    </message>
</context>
<context>
    <name>dam::ui::WorkspaceModel</name>
    <message>
        <source>This needs an Ethernet address, not a serial port.</source>
        <translation>这里需要以太网地址，而不是串口。</translation>
    </message>
    <message>
        <source>%1 is in the workspace as &quot;%2&quot;. Remove it first, as a module may allow only one connection.</source>
        <translation>%1 已在工作区中，名为“%2”。请先删除它，因为模块可能只允许一个连接。</translation>
    </message>
    <message>
        <source>%1 is in use at %2, and all stations of a bus share their settings.</source>
        <translation>%1 正以 %2 使用，同一总线上的所有站共用参数。</translation>
    </message>
</context>
</TS>
