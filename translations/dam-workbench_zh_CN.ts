<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>QObject</name>
    <message>
        <source>&quot;%1&quot; is not a range. Write 10.0.0.0/24, 10.0.0.5-10.0.0.20 (the lower first) or one address.</source>
        <translation>“%1”不是地址范围。格式应为 10.0.0.0/24、10.0.0.5-10.0.0.20（起始地址在前）或单个地址。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a list of stations. Write numbers from 0 to 255, as in 0-31 or 1,4,8-11.</source>
        <translation>“%1”不是站号列表。请用 0 至 255 的数字，例如 0-31 或 1,4,8-11。</translation>
    </message>
    <message>
        <source>This module&apos;s EEPROM record numbering and byte order could not both be detected, so its EEPROM is not written.</source>
        <translation>未能同时检测出此模块的 EEPROM 记录编号方式和字节序，因此不写入 EEPROM。</translation>
    </message>
    <message>
        <source>The reply&apos;s data is not four hex digits.</source>
        <translation>应答数据不是四位十六进制数。</translation>
    </message>
    <message>
        <source>A %1 cannot be at %2: its target has the form %3.</source>
        <translation>%2 不适用于 %1：其通信地址的格式为 %3。</translation>
    </message>
    <message>
        <source>Another module now answers at this address: %1 instead of %2.</source>
        <translation>此地址现由另一模块应答：%1，而非 %2。</translation>
    </message>
    <message>
        <source>a %1</source>
        <translation>%1</translation>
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
        <translation>由用户指定；模块未提供型号</translation>
    </message>
    <message>
        <source>it answers on FX-LINK, which carries no name</source>
        <translation>通过 FX-LINK 应答，该协议不含型号</translation>
    </message>
    <message>
        <source>not detected</source>
        <translation>未检测出</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>通信地址</translation>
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
        <translation>是：非实物模块</translation>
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
        <translation>已存储的网络参数</translation>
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
        <source>The module accepted the write, but it could not be read back. %1</source>
        <translation>模块接受了写入，但无法回读。%1</translation>
    </message>
    <message>
        <source>The module accepted %1, but reads back %2. Something else may be driving it: a PLC, an alarm or a tripped watchdog.</source>
        <translation>模块已接受 %1，但回读为 %2。可能受到 PLC、报警或已超时的看门狗控制。</translation>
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
        <translation>接通</translation>
    </message>
    <message>
        <source>is off</source>
        <translation>断开</translation>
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
        <translation>%1 由较新版本的 DAM Workbench 生成：文件版本为 %2，本程序最高支持 %3。请升级程序。</translation>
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
        <translation>记录中断 %1。</translation>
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
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>(simulated)</source>
        <translation>（仿真）</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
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
        <translation>无法识别命令或其地址（字符区错误）</translation>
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
        <translation>站号是 0 至 255 的十进制数</translation>
    </message>
    <message>
        <source>a serial port needs a station</source>
        <translation>串口需要站号</translation>
    </message>
    <message>
        <source>a host is a name, or four numbers from 0 to 255</source>
        <translation>主机应为名称，或四个 0 至 255 的数</translation>
    </message>
    <message>
        <source>a port is a number from 1 to 65535</source>
        <translation>端口是 1 至 65535 的数</translation>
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
        <source>An alarm drives the outputs, so a write to %1 would have no effect. Turn the alarm or the counting off first.</source>
        <translation>输出由报警控制，写入 %1 不会生效。请先禁用报警或计数。</translation>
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
        <translation>滤波未启用。</translation>
    </message>
    <message>
        <source>Non-isolated inputs only.</source>
        <translation>仅用于非隔离输入。</translation>
    </message>
    <message>
        <source>Only with a limit for each counter.</source>
        <translation>仅用于各计数器独立上限方式。</translation>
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
        <translation>必须是 %1 至 %2 的整数。</translation>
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
        <translation>缺少此项，应为%1。</translation>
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
        <translation>输入通电时为导通。</translation>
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
        <translation>脉冲输出期间 %1 不得小于 %2 ms，否则会加速触点磨损。</translation>
    </message>
    <message>
        <source>Counting is off for this input.</source>
        <translation>此输入未启用计数。</translation>
    </message>
    <message>
        <source>Latching is off for this input.</source>
        <translation>此输入未启用锁存。</translation>
    </message>
    <message>
        <source>The register holds one bit for each channel, lowest first.</source>
        <translation>寄存器每通道占一位，从最低位开始。</translation>
    </message>
    <message>
        <source>Relay #</source>
        <translation>继电器 #</translation>
    </message>
    <message>
        <source>On closes the contact.</source>
        <translation>吸合时触点闭合。</translation>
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
        <translation>看门狗超时后继电器的状态。</translation>
    </message>
    <message>
        <source>Relay # pulse off time</source>
        <translation>继电器 # 脉冲释放时间</translation>
    </message>
    <message>
        <source>Relay # pulse on time</source>
        <translation>继电器 # 脉冲吸合时间</translation>
    </message>
    <message>
        <source>Relay # pulse train</source>
        <translation>继电器 # 脉冲输出</translation>
    </message>
    <message>
        <source>While on, the module opens and closes the relay by itself.</source>
        <translation>启用后，模块自动使继电器反复吸合、释放。</translation>
    </message>
    <message>
        <source>Latched by a rising edge, until it is cleared.</source>
        <translation>由上升沿锁存，直到清除。</translation>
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
        <translation>将锁存使能位清零后再恢复，即可清除。</translation>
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
        <translation>计数器达到上限时驱动对应的输出。</translation>
    </message>
    <message>
        <source>Reset both counters</source>
        <translation>复位两个计数器</translation>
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
        <translation>各计数器独立上限</translation>
    </message>
    <message>
        <source>High and high-high on counter 0</source>
        <translation>计数器 0 的上限和上上限</translation>
    </message>
    <message>
        <source>Which counter drives which output.</source>
        <translation>计数器与输出的对应关系。</translation>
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
        <translation>禁用</translation>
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
        <translation>使输出导通的计数值。</translation>
    </message>
    <message>
        <source>Clear latched alarm</source>
        <translation>清除锁存的报警</translation>
    </message>
    <message>
        <source>Releases the outputs of a latched alarm.</source>
        <translation>使锁存报警的输出复位。</translation>
    </message>
    <message>
        <source>Alarms armed</source>
        <translation>报警使能状态</translation>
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
        <translation>任一路输出由报警控制时，两路均不可写入。</translation>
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
        <translation>显示来源</translation>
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
        <translation>说明书标为保留，因此不写入。</translation>
    </message>
    <message>
        <source>%1 has no point &quot;%2&quot;. Its points are %3.</source>
        <translation>%1 没有测点“%2”。可用的测点：%3。</translation>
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
        <translation>启用</translation>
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
        <translation>%1 至 %2，步长 0.1</translation>
    </message>
    <message>
        <source>whole numbers %1 to %2</source>
        <translation>%1 至 %2 的整数</translation>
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
        <source>A trip sets the watchdog&apos;s flag; the manual does not say what else it does.</source>
        <translation>超时后看门狗标志置位；说明书未说明是否有其他动作。</translation>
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
        <source>On a trip %1.</source>
        <translation>超时后：%1。</translation>
    </message>
    <message>
        <source>This program is not feeding the watchdog. Unless a PLC does, it trips after %1 ms. %2</source>
        <translation>本程序未喂看门狗。如无 PLC 喂狗，将在 %1 ms 后超时。%2</translation>
    </message>
    <message>
        <source>Watchdog enabled</source>
        <translation>看门狗使能</translation>
    </message>
    <message>
        <source>The module trips unless it is fed within the timeout.</source>
        <translation>未在超时时间内喂狗，看门狗即超时。</translation>
    </message>
    <message>
        <source>Only a feed restarts the timer, and a trip puts the relays in their safe state.</source>
        <translation>只有喂狗才会重新计时；超时后继电器进入安全值。</translation>
    </message>
    <message>
        <source>Watchdog tripped</source>
        <translation>看门狗已超时</translation>
    </message>
    <message>
        <source>The timeout passed without a feed.</source>
        <translation>未在超时时间内喂狗。</translation>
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
        <translation>清除看门狗超时</translation>
    </message>
    <message>
        <source>Clears a trip.</source>
        <translation>清除超时状态。</translation>
    </message>
    <message>
        <source>Bit 2 clears the trip; it may restart the module instead.</source>
        <translation>位 2 用于清除超时状态，但也可能使模块重启。</translation>
    </message>
    <message>
        <source>Acknowledge reboot</source>
        <translation>确认重启</translation>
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
        <translation>长度为 %1 字节，应为 %2 字节。</translation>
    </message>
    <message>
        <source>It must hold all %1 files, or none.</source>
        <translation>必须包含全部 %1 个文件，或不含任何文件。</translation>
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
        <translation>本机没有此模块的备份，因此从未更改过其系数。</translation>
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
        <translation>部分完成</translation>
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
        <source>&quot;%1&quot; is not a setting of SW1. Write on or off for each of its eight switches, as in off,on,on,on,on,off,off,on.</source>
        <translation>“%1”不是 SW1 的有效设置。八位拨码开关应逐位写成 on 或 off，例如 off,on,on,on,on,off,off,on。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number of bytes. Allowed: 0 to 1024, in decimal or as 0x80.</source>
        <translation>“%1”不是字节数。允许值：0 至 1024，十进制或 0x80 形式。</translation>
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
        <translation>文件 0 的前 18 字节用于 INIT* 复位，禁止写入。</translation>
    </message>
    <message>
        <source>Bytes 12 to 17 of file 1 are the module&apos;s MAC, which is never changed.</source>
        <translation>文件 1 的第 12 至 17 字节是模块的 MAC，禁止更改。</translation>
    </message>
    <message>
        <source>There is no file %1. The files are 0 to 7.</source>
        <translation>没有文件 %1。文件号为 0 至 7。</translation>
    </message>
    <message>
        <source>%1 bytes from offset %2 do not fit: a file has the offsets 0 to 1023.</source>
        <translation>从偏移 %2 起无法容纳 %1 字节：文件的偏移范围为 0 至 1023。</translation>
    </message>
    <message>
        <source>This changes the version string, by which the module and its byte order are recognised.</source>
        <translation>此操作会改变版本信息，而识别模块及其字节序均依赖该信息。</translation>
    </message>
    <message>
        <source>Another device answers at %1: %2. Choose a free address, or disconnect that device. Nothing was written.</source>
        <translation>%1 已有其他设备应答：%2。请选择空闲地址，或断开该设备。未写入任何内容。</translation>
    </message>
    <message>
        <source>The layout of this module&apos;s network settings is not recognised, so nothing is written. File 1 begins: %1. Use the module&apos;s own web page, %2</source>
        <translation>无法识别此模块的网络参数结构，因此不写入。文件 1 的开头为：%1。请使用模块自带的网页 %2</translation>
    </message>
    <message>
        <source>The module took the new settings at once, and answers at %1.</source>
        <translation>模块立即启用了新参数，并在 %1 应答。</translation>
    </message>
    <message>
        <source>Do not power-cycle the module before reading its settings again. It may come back at %1 or at %2.</source>
        <translation>再次读取参数之前，请勿将模块重新上电。其地址可能变为 %1 或 %2。</translation>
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
        <source>The mask %1 leaves no room for a second host.</source>
        <translation>子网掩码 %1 无法容纳第二台主机。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a valid %2. Write four numbers from 0 to 255, with dots between.</source>
        <translation>“%1”不是有效的%2。应为四个 0 至 255 的数，以点分隔。</translation>
    </message>
    <message>
        <source>A module cannot have %1: it is %2.</source>
        <translation>模块不能使用 %1：该地址是%2。</translation>
    </message>
    <message>
        <source>The Modbus port and the web port must differ, and neither may be 0.</source>
        <translation>Modbus 端口和网页端口必须不同，且都不能为 0。</translation>
    </message>
    <message>
        <source>The gateway %1 is outside the subnet %2/%3. Give one inside it, or 0.0.0.0 for none.</source>
        <translation>网关 %1 不在子网 %2/%3 内。请输入子网内的地址，无网关时填 0.0.0.0。</translation>
    </message>
    <message>
        <source>The gateway cannot be the module&apos;s own address, %1.</source>
        <translation>网关不能是模块自身的地址 %1。</translation>
    </message>
    <message>
        <source>The gateway cannot be %1: it is %2.</source>
        <translation>网关不能是 %1：该地址是%2。</translation>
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
        <translation>模块名称应为 1 至 %1 个字符。</translation>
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
        <translation>Modbus 请求以 01 至 7F 的功能码开头，最长 253 字节。TCP 报文头会自动添加。</translation>
    </message>
    <message>
        <source>That backup holds no network settings that can be recognised.</source>
        <translation>该备份中没有可识别的网络参数。</translation>
    </message>
    <message>
        <source>As soon as the spare has the old address, the PLC may drive its outputs. Make sure that the machine is safe.</source>
        <translation>备件获得原地址后，PLC 可能立即驱动其输出。请确保设备处于安全状态。</translation>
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
        <source>jumper JP1 (1-2 dry contacts, 2-3 wet)</source>
        <translation>跳线 JP1（1-2 干接点，2-3 湿接点）</translation>
    </message>
    <message>
        <source>any jumpers</source>
        <translation>跳线（如有）</translation>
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
        <source>%1 is left out. %2</source>
        <translation>已跳过 %1。%2</translation>
    </message>
    <message>
        <source>This module&apos;s EEPROM cannot be used, so the settings will not be stored for power-on.</source>
        <translation>此模块的 EEPROM 不可用，设置不会存为上电配置。</translation>
    </message>
    <message>
        <source>The module was reached on loopback, so it is not looked for at %1.</source>
        <translation>模块通过回环地址连接，因此不在 %1 查找。</translation>
    </message>
    <message>
        <source>The same module answers at %1.</source>
        <translation>同一模块已在 %1 应答。</translation>
    </message>
    <message>
        <source>The running %1 is not valid, so nothing is stored. %2</source>
        <translation>%1 的运行值无效，因此不存储。%2</translation>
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
        <translation>%1 没有此测点。</translation>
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
        <source>off</source>
        <translation>禁用</translation>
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
        <source>Shown as %1, corrected</source>
        <translation>修正后显示为 %1</translation>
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
        <source>Outputs</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>Clear alarm</source>
        <translation>清除报警</translation>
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
        <translation>来源：</translation>
    </message>
    <message>
        <source>To show your own text, change the source under Settings.</source>
        <translation>如需显示自定义文本，请在“设置”中更改显示来源。</translation>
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
        <translation>请求 %1，被拒绝 %2，无应答 %3，错帧 %4。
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
        <translation>测点</translation>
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
        <translation>筛选测点</translation>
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
        <source>On time</source>
        <translation>吸合时间</translation>
    </message>
    <message>
        <source>Off time</source>
        <translation>释放时间</translation>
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
        <translation>正在尝试“%1”…</translation>
    </message>
    <message>
        <source>Verified: the module answers as %1.</source>
        <translation>已验证：模块按“%1”应答。</translation>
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
3. 上电数秒后断电。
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
        <source>Serial settings of the bus</source>
        <translation>总线的串口参数</translation>
    </message>
    <message>
        <source>%1 is %2, stored %3</source>
        <translation>%1 为 %2，存储值为 %3</translation>
    </message>
    <message>
        <source>Feed the watchdog from this computer</source>
        <translation>由本机喂看门狗</translation>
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
        <translation>请先在“设置”中启用看门狗。</translation>
    </message>
    <message>
        <source>Clear the trip first.</source>
        <translation>请先清除超时状态。</translation>
    </message>
    <message>
        <source>Stops feeding, and shows the trip and the safe states.</source>
        <translation>停止喂狗，并显示超时情况和安全值。</translation>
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
        <translation>已超时</translation>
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
        <translation>未设置报警。可为读数添加限值，也可监视输入状态或模块离线。</translation>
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
        <translation>看门狗超时</translation>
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
        <translation>此处列出每次写入、离线、重启和看门狗超时，并保存在 %1。</translation>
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
        <translation>此处列出与模块之间收发的每一帧报文。</translation>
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
        <translation>型号未知</translation>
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
        <translation>尚无数据</translation>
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
        <source>Add one simulated module of each model.</source>
        <translation>每种型号添加一个仿真模块。</translation>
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
        <translation>有应答的地址：%1。</translation>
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
        <source>It refuses the addresses that mark the other models.</source>
        <translation>模块拒绝用于识别其他型号的地址。</translation>
    </message>
    <message>
        <source>Any unit id is accepted.</source>
        <translation>接受任何单元号。</translation>
    </message>
    <message>
        <source>Guesses that hold: %1. Wrong: %2. Undecided: %3. Needing a bench test: %4.</source>
        <translation>推定成立：%1。不成立：%2。无法判定：%3。需台架试验：%4。</translation>
    </message>
    <message>
        <source>holds</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>WRONG</source>
        <translation>不成立</translation>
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
        <source>All %1 blocks answer.</source>
        <translation>%1 个地址段全部有应答。</translation>
    </message>
    <message>
        <source>These do not: %1.</source>
        <translation>无应答：%1。</translation>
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
        <source>The version string names the model.</source>
        <translation>版本信息中写有型号。</translation>
    </message>
    <message>
        <source>EEPROM record numbers count bytes, or else words.</source>
        <translation>EEPROM 记录号按字节计，否则按字计。</translation>
    </message>
    <message>
        <source>The version string reads right in one byte order.</source>
        <translation>版本信息只在一种字节序下可读。</translation>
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
        <translation>重新上电后，未存储的设置将丢失：%1。如需保留，请先存为上电配置。</translation>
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
        <translation>看门狗已超时</translation>
    </message>
    <message>
        <source>Changed in the plan after it was written: %1.</source>
        <translation>写入之后计划中又有更改：%1。</translation>
    </message>
    <message>
        <source>Not tried while the watchdog is enabled.</source>
        <translation>看门狗已启用，未作此项检查。</translation>
    </message>
    <message>
        <source>counter alarm</source>
        <translation>计数器报警</translation>
    </message>
    <message>
        <source>A gateway answers, but the module does not: %1. Check the unit id, and the module&apos;s power and cable.</source>
        <translation>网关有应答，但模块无应答：%1。请检查单元号以及模块的电源和电缆。</translation>
    </message>
    <message>
        <source>The module reports a fault: %1.</source>
        <translation>模块报告故障：%1。</translation>
    </message>
    <message>
        <source>The pause must be 0 to %1 ms.</source>
        <translation>间隔必须在 0 至 %1 ms 之间。</translation>
    </message>
    <message>
        <source>The wait digit must be 0 to %1.</source>
        <translation>等待位必须在 0 至 %1 之间。</translation>
    </message>
    <message>
        <source>%1 holds a value that this program does not know. %2 The new value may mean something else to this module, and only a raw request can write the old one back.</source>
        <translation>%1 为本程序未知的值。%2 新值在此模块上可能另有含义，且只能用原始请求写回原值。</translation>
    </message>
    <message>
        <source>%1 holds %2, which is above 5 V in steps of 0.1 V. This module may use another unit, and the new value may give another voltage.</source>
        <translation>%1 的值为 %2，按每级 0.1 V 计算已超过 5 V。此模块可能使用其他单位，新值可能对应其他电压。</translation>
    </message>
    <message>
        <source>The watchdog has tripped, so the outputs should be in their safe states. This takes %1 out of the safe state, and the watchdog does not act again until the trip is cleared.</source>
        <translation>看门狗已超时，输出应处于安全值。此操作将使 %1 脱离安全值，且清除超时状态之前看门狗不再动作。</translation>
    </message>
    <message>
        <source>Before storing for power-on</source>
        <translation>存为上电配置之前</translation>
    </message>
    <message>
        <source>%1 is not a value for %2. %3</source>
        <translation>%1 不是 %2 的有效值。%3</translation>
    </message>
    <message>
        <source>The running %1 reads %2, which is not a plausible factor.</source>
        <translation>%1 的运行值为 %2，不是合理的系数。</translation>
    </message>
    <message>
        <source>The stored %1 reads %2, which is not a plausible factor.</source>
        <translation>%1 的存储值为 %2，不是合理的系数。</translation>
    </message>
    <message>
        <source>The stored %1 cannot be read. Nothing was written.</source>
        <translation>无法读取 %1 的存储值。未写入任何内容。</translation>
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
        <translation>未比较：%1 的拨码开关无法读取，也没有其他设置。</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>Not compared, as neither side has a valid value: %1.</source>
        <translation>以下各项双方均无有效值，未比较：%1。</translation>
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
        <translation>无法读取 EEPROM 文件 %1，以下各项未比较：%2。</translation>
    </message>
    <message>
        <source>Not compared, as their layout is not recognised: %1.</source>
        <translation>以下各项的结构无法识别，未比较：%1。</translation>
    </message>
    <message>
        <source>EEPROM file %1, from byte %2</source>
        <translation>EEPROM 文件 %1，自字节 %2 起</translation>
    </message>
    <message>
        <source>puts it back</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>only with its address</source>
        <translation>仅在连同地址时恢复</translation>
    </message>
    <message>
        <source>only if asked to enable it</source>
        <translation>仅在要求启用时恢复</translation>
    </message>
    <message>
        <source>does not put it back</source>
        <translation>不恢复</translation>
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
        <translation>未发现差异，但有部分内容未比较。</translation>
    </message>
    <message>
        <source>The other side is another module: the MACs differ.</source>
        <translation>比较对象是另一模块：MAC 不同。</translation>
    </message>
    <message>
        <source>A MAC is missing, so the other side may be another module.</source>
        <translation>缺少 MAC，比较对象可能是另一模块。</translation>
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
        <translation>启用，不喂狗</translation>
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
        <translation>启用并由本机喂狗</translation>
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
        <translation>参数已存储。请将模块重新上电，之后应在 %1 应答。</translation>
    </message>
    <message>
        <source>Events lists every step.</source>
        <translation>各步骤详见“事件”。</translation>
    </message>
    <message>
        <source>The bus changes from %1 to %2. Any of those stations that is not set the same way will be offline. Their outputs stay as they are.</source>
        <translation>总线参数将由 %1 改为 %2。参数与之不同的从站将离线，其输出保持不变。</translation>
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
        <translation>推定</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>已检测</translation>
    </message>
    <message>
        <source>set by you</source>
        <translation>用户设置</translation>
    </message>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>it speaks Modbus, but is not recognised as a known model</source>
        <translation>使用 Modbus，但不是已知型号</translation>
    </message>
    <message>
        <source>it could be any of %1</source>
        <translation>可能是 %1 中的任一型号</translation>
    </message>
    <message>
        <source>not certain</source>
        <translation>不确定</translation>
    </message>
    <message>
        <source>The module&apos;s power-on settings are blank. Store its running settings first%2, then set %1.</source>
        <translation>模块的上电配置为空。请先存储运行值%2，再设置 %1。</translation>
    </message>
    <message>
        <source>The first channel has the new range, but the others (from %1 on) may not. %2</source>
        <translation>第一个通道已使用新量程，但其他通道（自 %1 起）可能尚未更改。%2</translation>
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
        <translation>读数位于量程端点（0 除外）时，实际值可能已超出量程。</translation>
    </message>
    <message>
        <source>It needs either a &quot;range&quot; that the module holds, or a fixed &quot;scale&quot;.</source>
        <translation>需要模块保存的 &quot;range&quot; 或固定的 &quot;scale&quot;，二者选一。</translation>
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
        <translation>只有喂狗才会使看门狗重新计时。</translation>
    </message>
    <message>
        <source>A trip puts the relays in their safe state.</source>
        <translation>超时后继电器进入安全值。</translation>
    </message>
    <message>
        <source>Without a feed, the watchdog trips and sets its flag.</source>
        <translation>不喂狗时，看门狗超时并置位标志。</translation>
    </message>
    <message>
        <source>Writing bit 15 as 0 acknowledges a reboot.</source>
        <translation>将第 15 位写为 0 即确认重启。</translation>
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
        <source>%1 is left out: %2 describes the %3 already.</source>
        <translation>已跳过 %1：%3 已由 %2 描述。</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; is missing on this computer. Put its model file into %2, and start again.</source>
        <translation>本机缺少型号“%1”。请将其型号文件放入 %2，然后重新启动。</translation>
    </message>
    <message>
        <source>The stored word equals register %1; a blank one means off.</source>
        <translation>存储的字与寄存器 %1 相同；空白表示截止。</translation>
    </message>
    <message>
        <source>DO%1: No alarm assigned, but locked while the other output has one.</source>
        <translation>DO%1：未设置报警，但因另一路输出设有报警而被锁定。</translation>
    </message>
    <message>
        <source>DO%1: No alarm assigned; manual control.</source>
        <translation>DO%1：未设置报警，手动控制。</translation>
    </message>
    <message>
        <source>An alarm drives %1, and may switch it back at once.</source>
        <translation>%1 由报警控制，可能立即恢复原状态。</translation>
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
        <source>It must list 1 to %1 words, which fit in the file.</source>
        <translation>必须列出 1 至 %1 个字，且不超出文件。</translation>
    </message>
    <message>
        <source>It must be even.</source>
        <translation>必须是偶数。</translation>
    </message>
    <message>
        <source>It covers bytes that the file uses for something else.</source>
        <translation>此范围与文件中另有用途的字节重叠。</translation>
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
        <translation>斜率与 1 相差很大。</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>写保护</translation>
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
        <translation>未设置报警的输出无法切换。</translation>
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
        <translation>实际超时时间为设定值的 1000 倍或千分之一。</translation>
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
        <translation>本程序连接期间不会超时。</translation>
    </message>
    <message>
        <source>Relays on a trip</source>
        <translation>超时后的继电器</translation>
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
        <source>Clearing a trip</source>
        <translation>清除超时</translation>
    </message>
    <message>
        <source>Only clears it</source>
        <translation>仅清除超时</translation>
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
        <translation>读不到模块的名称和 MAC。</translation>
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
        <translation>EEPROM 字节序</translation>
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
        <translation>网络参数</translation>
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
        <translation>为输出</translation>
    </message>
    <message>
        <source>Are the inputs</source>
        <translation>为输入</translation>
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
        <translation>启用字写入时，输出误动作或不动作。</translation>
    </message>
    <message>
        <source>Delay until an output reads back</source>
        <translation>输出回读延迟</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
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
        <translation>所需的 %1 个地址超出了该类地址的范围。</translation>
    </message>
    <message>
        <source>It covers %1, which the file uses for something else.</source>
        <translation>%1 在文件中已另有用途。</translation>
    </message>
    <message>
        <source>, </source>
        <comment>between the parts of a list</comment>
        <translation>，</translation>
    </message>
    <message>
        <source>It keeps a bit for each channel in one register, so it serves 16 channels at most.</source>
        <translation>每通道占用同一寄存器中的一位，因此最多支持 16 个通道。</translation>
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
        <translation>此型号在该地址没有测点。</translation>
    </message>
    <message>
        <source>It must begin with a letter, and hold only letters, digits, _ and one dot.</source>
        <translation>必须以字母开头，且只含字母、数字、_ 和一个点。</translation>
    </message>
    <message>
        <source>Another point has this name.</source>
        <translation>已有另一个测点使用此名称。</translation>
    </message>
    <message>
        <source>Its &quot;min&quot; and &quot;max&quot; must rise, from 0 to %1 at most.</source>
        <translation>其 &quot;min&quot; 和 &quot;max&quot; 必须递增，且在 0 至 %1 之间。</translation>
    </message>
    <message>
        <source>1 other point</source>
        <translation>1 个其他测点</translation>
    </message>
    <message>
        <source>%1 other points</source>
        <translation>%1 个其他测点</translation>
    </message>
    <message>
        <source>%1 is running a pulse train. Stop it first%2.</source>
        <translation>%1 正在脉冲输出。请先停止%2。</translation>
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
        <translation>超时后此模块的继电器保持不变。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout cannot be read, so it is not enabled.</source>
        <translation>无法读取看门狗超时时间，因此不启用看门狗。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s timeout is 0, so it would trip at once. Set %1 first.</source>
        <translation>看门狗超时时间为 0，启用后会立即超时。请先设置 %1。</translation>
    </message>
    <message>
        <source>This restarts the module: its outputs take their power-on states, and settings that are not stored are lost.</source>
        <translation>此操作会使模块重启：输出变为上电值，未存储的设置将丢失。</translation>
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
        <translation>看门狗超时时间未恢复，因此保持禁用。</translation>
    </message>
    <message>
        <source>In the other word order it is %1, so this module probably needs the assumption %2.</source>
        <translation>按另一种字序为 %1，此模块可能需要设置假设项 %2。</translation>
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
        <source>Read low word first, the slope is %1.</source>
        <translation>按低字在前读取，斜率为 %1。</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>超量程</translation>
    </message>
    <message>
        <source>The registers of modes and enables hold one bit for each channel.</source>
        <translation>模式寄存器和使能寄存器中每通道占一位。</translation>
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
        <translation>用户设置。%1。</translation>
    </message>
    <message>
        <source>%1 gave the raw number %2 at %3 °C.</source>
        <translation>%1 在 %3 °C 时的原始值为 %2。</translation>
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
        <source>The watchdog could not be started.</source>
        <translation>无法启动看门狗。</translation>
    </message>
    <message>
        <source>The watchdog could not be stopped.</source>
        <translation>无法停止看门狗。</translation>
    </message>
    <message>
        <source>With %1 in its register, it tripped after %2 ms.</source>
        <translation>寄存器值为 %1 时，%2 ms 后超时。</translation>
    </message>
    <message>
        <source>With %1 it did not trip while it was read.</source>
        <translation>寄存器值为 %1 时，持续读取期间未超时。</translation>
    </message>
    <message>
        <source>The watchdog&apos;s trip may not be cleared.</source>
        <translation>看门狗的超时状态可能尚未清除。</translation>
    </message>
    <message>
        <source>Clearing the trip restarted the module.</source>
        <translation>清除超时状态导致模块重启。</translation>
    </message>
    <message>
        <source>The trip was cleared with no sign of a restart.</source>
        <translation>超时状态已清除，未见重启迹象。</translation>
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
        <translation>看门狗正在使用。请先停止喂狗、禁用看门狗并清除超时状态。未写入任何内容。</translation>
    </message>
    <message>
        <source>Guided check of the watchdog</source>
        <translation>看门狗的引导检查</translation>
    </message>
    <message>
        <source>Guided check of the frequency</source>
        <translation>频率的引导检查</translation>
    </message>
    <message>
        <source>A %1 has no EEPROM files, and no network settings that this program can change.</source>
        <translation>%1 没有 EEPROM 文件，也没有本程序可以更改的网络参数。</translation>
    </message>
    <message>
        <source>A blank word does not tell which codes this module uses. Store its running settings instead.</source>
        <translation>无法根据空白的字判断此模块使用哪种代码。请改为存储其运行值。</translation>
    </message>
    <message>
        <source>Bytes %1 to %2 of file %3 hold something whose layout is not published, and are never written.</source>
        <translation>文件 %3 的字节 %1 至 %2 结构未公开，禁止写入。</translation>
    </message>
    <message>
        <source>A %1 has no network settings. Its switches set its station and speed%2.</source>
        <translation>%1 没有网络参数。其站号和波特率由拨码开关设定%2。</translation>
    </message>
    <message>
        <source>The module&apos;s compatibility settings have changed. Try again.</source>
        <translation>模块的兼容性设置已更改。请重试。</translation>
    </message>
    <message>
        <source>%1 has edited settings that were not applied (%2). They will be lost.</source>
        <translation>%1 有 %2 项修改尚未应用，这些修改将丢失。</translation>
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
        <translation>以下模块将使用这些设置并重新连接：%1。</translation>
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
        <translation>检查…</translation>
    </message>
    <message>
        <source>The temperature scale is a guess that has not been checked on this module.</source>
        <translation>温度换算方式为推定，尚未在此模块上验证。</translation>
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
        <translation>通过已知输入或测试确定关键设置。</translation>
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
        <source>Assumptions</source>
        <translation>假设项</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>%1 has compatibility settings that were not applied. They will be lost.</source>
        <translation>%1 有尚未应用的兼容性设置，这些设置将丢失。</translation>
    </message>
    <message>
        <source>Apply to all of this model</source>
        <translation>应用到同型号的所有模块</translation>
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
        <source>model missing</source>
        <translation>缺少型号</translation>
    </message>
    <message>
        <source>Also load the model files in this folder.</source>
        <translation>同时加载此文件夹中的型号文件。</translation>
    </message>
    <message>
        <source>Add a log of this run to a file, for a bug report.</source>
        <translation>将本次运行的日志追加到文件，用于问题报告。</translation>
    </message>
    <message>
        <source>That is inferred from the addresses that answer.</source>
        <translation>根据有应答的地址推断。</translation>
    </message>
    <message>
        <source>That is inferred: it answers %1, which a %2 does not have.</source>
        <translation>此为推断：模块应答 %1，而 %2 没有这些地址。</translation>
    </message>
    <message>
        <source>The backup&apos;s module counts its watchdog&apos;s timeout in seconds, and this one may too. The timeout is left out until its unit is set for this module%1.</source>
        <translation>备份所属模块的看门狗超时时间以秒计，此模块可能也是如此。在为此模块设置其单位之前，不恢复超时时间%1。</translation>
    </message>
    <message>
        <source>It tripped after %1 ms, which is too soon for either unit.</source>
        <translation>%1 ms 后即超时，按两种单位计均过早。</translation>
    </message>
    <message>
        <source>The watchdog may be left enabled or tripped, with a short timeout. It was off, with a timeout of %1 ms.</source>
        <translation>看门狗可能仍处于启用或已超时状态，且超时时间很短。原状态为禁用，超时时间为 %1 ms。</translation>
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
        <translation>“%1”不是有效的通信地址：%2。格式应为 HOST[:PORT]（如 10.0.0.5:502）或 PORT@STATION（如 %3@3）。</translation>
    </message>
    <message>
        <source>Pick one, or type a name such as %1</source>
        <translation>选择一个，或输入名称，如 %1</translation>
    </message>
    <message>
        <source>It is not valid %1, or no encoding has that name.</source>
        <translation>不是有效的 %1 文本，或不存在该编码。</translation>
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
        <source>To undo that:</source>
        <translation>撤销方法：</translation>
    </message>
    <message>
        <source>%1 has no link: check its cable, and the power at the other end.</source>
        <translation>%1 没有链路：请检查网线及对端的电源。</translation>
    </message>
    <message>
        <source>%1 is this computer&apos;s own address.</source>
        <translation>%1 是本机的地址。</translation>
    </message>
    <message>
        <source>More than one device answers at %1: the MACs %2. Leave one connected.</source>
        <translation>%1 处有多台设备应答：MAC %2。请只保留一台。</translation>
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
        <translation>上次巡检中没有此模块的备份。</translation>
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
        <translation>该设备%1。其唯一的连接可能被 PLC 占用。</translation>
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
        <translation>其 MAC %1 %2，可能被 PLC 占用。</translation>
    </message>
    <message>
        <source>Only for a module that is out of service. Outputs that are on stay on until the power cycle.</source>
        <translation>仅用于已停用的模块。已接通的输出在重新上电前保持接通。</translation>
    </message>
    <message>
        <source>The plan&apos;s encoding was guessed to be %1.</source>
        <translation>计划文件的编码推定为 %1。</translation>
    </message>
    <message>
        <source>the MAC %1, which %2</source>
        <translation>MAC %1（%2）</translation>
    </message>
    <message>
        <source>Something answers at %1: %2. That MAC answers for other addresses too, as some routers do for every address.</source>
        <translation>%1 处有应答：%2。该 MAC 也应答其他地址；有些路由器会应答所有地址。</translation>
    </message>
    <message>
        <source>Something at %1 %2. ARP cannot tell whether that is a device, or a router or firewall on the way.</source>
        <translation>%1 处有设备%2。通过 ARP 无法区分是终端设备，还是途中的路由器或防火墙。</translation>
    </message>
    <message>
        <source>This computer has seen that MAC at %1: try that address.</source>
        <translation>本机曾在 %1 检测到该 MAC，请尝试该地址。</translation>
    </message>
    <message>
        <source>It may be one of these, which are busy and whose MAC cannot be seen from here: %1.</source>
        <translation>可能是以下设备之一（设备忙，且本机无法获取其 MAC）：%1。</translation>
    </message>
    <message>
        <source>This computer, %1, is outside the module&apos;s new subnet, %2.</source>
        <translation>本机（%1）不在模块的新子网 %2 内。</translation>
    </message>
    <message>
        <source>With no gateway, the module can never answer it.</source>
        <translation>没有网关时，模块无法应答本机。</translation>
    </message>
    <message>
        <source>The module can answer it only if a router is at %1.</source>
        <translation>只有 %1 处有路由器时，模块才能应答本机。</translation>
    </message>
    <message>
        <source>Give it this computer&apos;s mask, %1.</source>
        <translation>请使用与本机相同的子网掩码 %1。</translation>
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
        <source>This computer has no address in the subnet of %1, and no route to it.</source>
        <translation>本机在 %1 所在子网中没有地址，也没有到该子网的路由。</translation>
    </message>
    <message>
        <source>This computer has no route to %1. It needs an address in that subnet, on an adapter that is switched on.</source>
        <translation>本机没有到 %1 的路由。需在已启用的网卡上配置该子网的地址。</translation>
    </message>
    <message>
        <source>It replaces the audit that was in that folder.</source>
        <translation>该文件夹中原有的巡检结果已被替换。</translation>
    </message>
    <message>
        <source>This computer has no address of its own in the subnet of %1. Without a router it cannot reach the module there.</source>
        <translation>本机在 %1 所在子网中没有自己的地址。如无路由器，将无法访问该地址上的模块。</translation>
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
        <translation>自此开始记录 %1。</translation>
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
        <translation>由损坏的文件修复而来。轮询数据、事件和备注可能有缺失。</translation>
    </message>
    <message>
        <source>Nothing can be salvaged from %1.</source>
        <translation>%1 中没有可修复的内容。</translation>
    </message>
    <message>
        <source>It must be from %1 s to a year.</source>
        <translation>必须在 %1 秒到一年之间。</translation>
    </message>
    <message>
        <source>Give a low limit, a high limit, or both with the low one below the high.</source>
        <translation>请输入下限、上限或两者（下限须低于上限）。</translation>
    </message>
    <message>
        <source>It needs readings or counts.</source>
        <translation>需要读数或计数。</translation>
    </message>
    <message>
        <source>It needs two points.</source>
        <translation>需要两个测点。</translation>
    </message>
    <message>
        <source>It needs two points or more.</source>
        <translation>至少需要两个测点。</translation>
    </message>
    <message>
        <source>It needs one point.</source>
        <translation>需要一个测点。</translation>
    </message>
    <message>
        <source>Only a count has a total.</source>
        <translation>只有计数才有累计值。</translation>
    </message>
    <message>
        <source>There is no point &quot;%1&quot;.</source>
        <translation>没有名为“%1”的测点。</translation>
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
        <translation>数据止于 %1，之后的数据可能缺失。</translation>
    </message>
    <message>
        <source>It holds no polls.</source>
        <translation>其中没有轮询数据。</translation>
    </message>
    <message>
        <source>%1 was salvaged from a damaged file.</source>
        <translation>%1 由损坏的文件修复而来。</translation>
    </message>
    <message>
        <source>The model &quot;%1&quot; is missing on this computer. The recording does not need it.</source>
        <translation>本机缺少型号“%1”，不影响查看此记录。</translation>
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
        <translation>长度</translation>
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
        <translation>图中显示 %2 个测点中的 %1 个。</translation>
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
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>The probes were never read inside the band together; %1 is required.</source>
        <translation>各探头从未同时处于区间内；要求 %1。</translation>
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
        <source>Outside its limits: %1.</source>
        <translation>超出限值：%1。</translation>
    </message>
    <message>
        <source>No reading was outside its limits, but a gap in the data could hide one: %1.</source>
        <translation>没有读数超出限值，但数据缺口可能掩盖超限：%1。</translation>
    </message>
    <message>
        <source>A recorded soak of other points is not in this verdict.</source>
        <translation>记录中针对其他测点的保温要求不在此判定之内。</translation>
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
        <source>Columns</source>
        <translation>列</translation>
    </message>
    <message>
        <source>All points</source>
        <translation>所有测点</translation>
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
        <source>Commas, 21.5 (English, Chinese)</source>
        <translation>逗号分隔，21.5（英文、中文）</translation>
    </message>
    <message>
        <source>Semicolons, 21,5 (German)</source>
        <translation>分号分隔，21,5（德文）</translation>
    </message>
    <message>
        <source>This computer&apos;s time</source>
        <translation>本机时间</translation>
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
        <translation>正在修复记录…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Salvage</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Recordings (*.damrec *.db *.sqlite)</source>
        <translation>记录文件 (*.damrec *.db *.sqlite)</translation>
    </message>
    <message>
        <source>Salvage…</source>
        <translation>修复…</translation>
    </message>
    <message>
        <source>Save what can be salvaged</source>
        <translation>保存可修复的内容</translation>
    </message>
    <message>
        <source>%1 (salvaged)</source>
        <translation>%1（已修复）</translation>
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
        <source>All ticked points must be inside the band together.</source>
        <translation>所有勾选的测点必须同时处于区间内。</translation>
    </message>
    <message>
        <source>For a report, press Record before the soak begins.</source>
        <translation>如需报告，请在保温开始前单击“记录”。</translation>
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
        <translation>已修复的轮询：%1 次。各模块最后一次轮询的时间在 %2 至 %3 之间。</translation>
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
        <translation>未列入本报告且超出其记录限值的测点：%1。</translation>
    </message>
    <message>
        <source>Every reading in this report was within its limits.</source>
        <translation>本报告中的所有读数都在限值内。</translation>
    </message>
    <message>
        <source>No limits were set for the points in this report.</source>
        <translation>本报告中的测点没有设置限值。</translation>
    </message>
    <message>
        <source>Points with recorded limits that are left out of this report: %1.</source>
        <translation>有记录限值但未列入本报告的测点：%1 个。</translation>
    </message>
    <message>
        <source>Its encoding cannot be detected reliably. Specify it%1, or save the file as &quot;CSV UTF-8&quot;.</source>
        <translation>无法可靠地检测文件编码。请指定编码%1，或将文件另存为“CSV UTF-8”。</translation>
    </message>
    <message>
        <source>It must be one of: %1.</source>
        <translation>必须是以下之一：%1。</translation>
    </message>
    <message>
        <source>It must be a time, such as 2026-01-31T08:00:00Z.</source>
        <translation>必须是时间，例如 2026-01-31T08:00:00Z。</translation>
    </message>
    <message>
        <source>This key is not known here. Allowed: %1.</source>
        <translation>此处不支持该键。允许的键：%1。</translation>
    </message>
    <message>
        <source>The system did not grant administrator rights.</source>
        <translation>系统未授予管理员权限。</translation>
    </message>
    <message>
        <source>You can give %1 an address in the subnet of %2 manually, for one hour.</source>
        <translation>可手动为 %1 添加一个与 %2 同子网的地址，有效期一小时。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; makes the scan too large. The limit is 65,536 addresses.</source>
        <translation>“%1”使扫描范围过大。上限为 65,536 个地址。</translation>
    </message>
    <message>
        <source>Enter a range to scan, such as 10.0.0.0/24.</source>
        <translation>请输入扫描范围，例如 10.0.0.0/24。</translation>
    </message>
    <message>
        <source>The count was only partly cleared: it changed from %1 to %2.</source>
        <translation>计数值未完全清零：由 %1 变为 %2。</translation>
    </message>
    <message>
        <source>The module accepted the clear command, but the count is still %1. This module may need a power cycle to clear a count.</source>
        <translation>模块已接受清零命令，但计数值仍为 %1。此模块可能需要重新上电才能清零。</translation>
    </message>
    <message>
        <source>Clearing did not finish: %1 may still be off. Turn it on again.</source>
        <translation>清除未完成：%1 可能仍处于禁用状态，请重新启用。</translation>
    </message>
    <message>
        <source>A latch is still set. Either a new edge arrived at once, or the guess about how this module clears its latches is wrong.</source>
        <translation>锁存仍未清除。可能是随即又出现了新的边沿，也可能是推定的锁存清除方法不适用于此模块。</translation>
    </message>
    <message>
        <source>The reboot flag is still set, so the guess about how to clear it is wrong for this module. The flag cannot show a later reboot.</source>
        <translation>重启标志仍未清除，推定的清除方法不适用于此模块。该标志无法指示以后的重启。</translation>
    </message>
    <message>
        <source>This module&apos;s EEPROM record numbering could not be detected, so its EEPROM is not accessed.</source>
        <translation>未能检测出此模块的 EEPROM 记录编号方式，因此不读写其 EEPROM。</translation>
    </message>
    <message>
        <source>Wrong model: this is %1, not a %2. Check the address and the model.</source>
        <translation>型号不符：此设备为 %1，不是 %2。请检查地址和型号。</translation>
    </message>
    <message>
        <source>The module does not report its model; %1 was only inferred. Confirm the model%2 before writing.</source>
        <translation>模块未提供型号，%1 仅为推断。写入前请确认型号%2。</translation>
    </message>
    <message>
        <source>The module could be any of %1: its version string and its addresses do not identify it. Read its label, and specify its model%2.</source>
        <translation>模块可能是 %1 中的任一型号：根据版本信息和地址均无法确定。请查看铭牌并指定型号%2。</translation>
    </message>
    <message>
        <source>A foreign Modbus device answers: it reports no known model, and its addresses do not identify it. If it is a supported module, specify its model%1.</source>
        <translation>应答的是其他 Modbus 设备：未提供已知型号，根据地址也无法识别。如确为支持的模块，请指定型号%1。</translation>
    </message>
    <message>
        <source>The MAC %1 is at %2, but does not answer Modbus requests. It may still be starting, or a PLC may hold its only connection.</source>
        <translation>MAC %1 位于 %2，但不应答 Modbus 请求。模块可能正在启动，或其唯一的连接被 PLC 占用。</translation>
    </message>
    <message>
        <source>This computer&apos;s ARP table has the MAC %1 at %2. If that device was removed, no other module can be reached there until the entry expires, within a minute. Administrator rights avoid this wait%3.</source>
        <translation>本机 ARP 表中记录 MAC %1 位于 %2。如该设备已拆除，则在表项过期前（一分钟内）无法访问该地址上的其他模块。使用管理员权限可免去等待%3。</translation>
    </message>
    <message>
        <source>If the module is cabled to this computer, that adapter needs a temporary address%1.</source>
        <translation>如模块与本机直连，所用网卡需要添加临时地址%1。</translation>
    </message>
    <message>
        <source>This computer has no address in the subnet of %1, so it uses the router %2.</source>
        <translation>本机在 %1 所在子网中没有地址，因此经路由器 %2 访问。</translation>
    </message>
    <message>
        <source>Without administrator rights, a second module at %1 cannot be detected. Connect one module at a time.</source>
        <translation>没有管理员权限时，无法检测 %1 上是否有第二个模块。请每次只接入一个模块。</translation>
    </message>
    <message>
        <source>This computer&apos;s ARP table has the MAC %1 at %2. Checking whether that device is still there, which can take a minute.</source>
        <translation>本机 ARP 表中记录 MAC %1 位于 %2。正在检查该设备是否仍在，可能需要一分钟。</translation>
    </message>
    <message>
        <source>The word at %1 holds an unknown value, so it is not changed.</source>
        <translation>%1 处的字为未知值，因此不作更改。</translation>
    </message>
    <message>
        <source>The write was sent once and may have taken effect. Read the value before trying again. %1</source>
        <translation>写入已发送一次，可能已生效。重试前请先读取该值。%1</translation>
    </message>
    <message>
        <source>It cannot be used when each channel has its own range.</source>
        <translation>各通道量程独立时不能使用此项。</translation>
    </message>
    <message>
        <source>Raw values 0 to 65535 map linearly to the span.</source>
        <translation>原始值 0 至 65535 线性对应整个量程。</translation>
    </message>
    <message>
        <source>The factory calibration of all channels.</source>
        <translation>所有通道的出厂校准值。</translation>
    </message>
    <message>
        <source>The module&apos;s present range code, %1, does not fit the setting %2. After a write the readings could look valid but be wrong, so the range is not changed. Remove that setting.</source>
        <translation>模块当前的量程代码 %1 与设置 %2 不符。写入后读数可能看似有效而实际错误，因此不更改量程。请取消该设置。</translation>
    </message>
    <message>
        <source>The module&apos;s present range code, %1, is not in the manual&apos;s table as this program interprets it. Its codes may mean other ranges, and %1 cannot be selected again by name.</source>
        <translation>按本程序的解释，模块当前的量程代码 %1 不在说明书的代码表中。其代码可能对应其他量程，且无法再按名称选回 %1。</translation>
    </message>
    <message>
        <source>Function 16 writes the factors, and a 0 removes file 0&apos;s protection.</source>
        <translation>用功能码 16 写入系数；写 0 解除文件 0 的写保护。</translation>
    </message>
    <message>
        <source>The gate setting controls the GATE terminal.</source>
        <translation>门控设置作用于 GATE 端子。</translation>
    </message>
    <message>
        <source>FX-LINK does not report a model name, so only the built-in station can use it.</source>
        <translation>FX-LINK 不提供型号名称，因此仅内置型号可使用该协议。</translation>
    </message>
    <message>
        <source>%1 is not a readable folder, so no models are loaded from it.</source>
        <translation>%1 不是可读的文件夹，未从中加载型号。</translation>
    </message>
    <message>
        <source>Shows the alarm enable or action setting. The outputs show whether an alarm is active.</source>
        <translation>显示报警使能或报警动作的设置。是否正在报警请看输出状态。</translation>
    </message>
    <message>
        <source>Short text is padded with leading zeros, as the display has no blank character.</source>
        <translation>数码管没有空白字符，位数不足时在前面补零。</translation>
    </message>
    <message>
        <source>DO%1 never turns on: %3 is above the maximum of counter %2.</source>
        <translation>DO%1 不会导通：%3 大于计数器 %2 的最大值。</translation>
    </message>
    <message>
        <source>DO%1 turns on at %3 on counter %2 and stays on until cleared.</source>
        <translation>计数器 %2 达到 %3 时 DO%1 导通，并保持到清除为止。</translation>
    </message>
    <message>
        <source>DO%1 turns on at %3 on counter %2, and off when the count is below that again.</source>
        <translation>计数器 %2 达到 %3 时 DO%1 导通，低于该值后截止。</translation>
    </message>
    <message>
        <source>The longer time resolves 1 Hz; the shorter time responds faster.</source>
        <translation>时间较长时分辨率为 1 Hz；时间较短时响应更快。</translation>
    </message>
    <message>
        <source>Pulses shorter than this are not counted.</source>
        <translation>短于此宽度的脉冲不计数。</translation>
    </message>
    <message>
        <source>Counter # min. high time</source>
        <translation>计数器 # 最小高电平宽度</translation>
    </message>
    <message>
        <source>Counter # min. low time</source>
        <translation>计数器 # 最小低电平宽度</translation>
    </message>
    <message>
        <source>This register controls the GATE terminal.</source>
        <translation>此寄存器作用于 GATE 端子。</translation>
    </message>
    <message>
        <source>For both non-isolated inputs. The factory defaults are 0.8 V and 2.4 V.</source>
        <translation>两路非隔离输入共用。出厂值为 0.8 V 和 2.4 V。</translation>
    </message>
    <message>
        <source>Station %1 cannot be set with the switches: their range is 0 to 31. A higher number needs the vendor&apos;s software.</source>
        <translation>拨码开关无法设置站号 %1，其范围为 0 至 31。更大的站号需用厂家软件设置。</translation>
    </message>
    <message>
        <source>%1 baud cannot be set with the switches. Allowed: 1200, 2400, 4800, 9600, 19200, 38400, 57600 and 115200; 600 needs the vendor&apos;s software.</source>
        <translation>拨码开关无法设置波特率 %1。允许值：1200、2400、4800、9600、19200、38400、57600、115200；600 需用厂家软件设置。</translation>
    </message>
    <message>
        <source>%1 is not a setting that this address range can store.</source>
        <translation>%1 不是此地址范围可存储的设置。</translation>
    </message>
    <message>
        <source>Temperature readings are far from the true values.</source>
        <translation>温度读数与实际值相差很大。</translation>
    </message>
    <message>
        <source>In that range, room temperature reads as about -30 °C or 90 °C.</source>
        <translation>在该量程下，室温显示为约 -30 °C 或 90 °C。</translation>
    </message>
    <message>
        <source>Removed by 0</source>
        <translation>写 0 解除</translation>
    </message>
    <message>
        <source>Removed by 1</source>
        <translation>写 1 解除</translation>
    </message>
    <message>
        <source>At the 0.1 s gate time the reading is wrong by a factor of ten.</source>
        <translation>闸门时间为 0.1 s 时，读数相差十倍。</translation>
    </message>
    <message>
        <source>The relays do not switch as this program predicts.</source>
        <translation>继电器的动作与本程序的提示不符。</translation>
    </message>
    <message>
        <source>An output switches, but the write is reported as a mismatch.</source>
        <translation>输出已动作，但写入结果为回读不符。</translation>
    </message>
    <message>
        <source>Dead time after a reply</source>
        <translation>应答后的死区时间</translation>
    </message>
    <message>
        <source>Input # rising edge</source>
        <translation>输入 # 上升沿</translation>
    </message>
    <message>
        <source>Input # falling edge</source>
        <translation>输入 # 下降沿</translation>
    </message>
    <message>
        <source>Latches edges that are too short for polling to detect.</source>
        <translation>锁存轮询来不及检测的短暂跳变。</translation>
    </message>
    <message>
        <source>It must be a range of addresses, such as &quot;40769-40772&quot;.</source>
        <translation>必须是地址范围，例如 &quot;40769-40772&quot;。</translation>
    </message>
    <message>
        <source>This name is reserved by the program.</source>
        <translation>此名称为程序保留。</translation>
    </message>
    <message>
        <source>Register %1 has bits set that this program does not know (%2). They are kept, but the guess about this register may be wrong. Check the effect of this write on the module.</source>
        <translation>寄存器 %1 中有未知的位被置位（%2）。这些位保持不变，但对该寄存器的推定可能有误。请在模块上核实此次写入的效果。</translation>
    </message>
    <message>
        <source>A pulse train needs on and off times of at least 100 ms each.</source>
        <translation>脉冲输出的吸合时间和释放时间均不得小于 100 ms。</translation>
    </message>
    <message>
        <source>%1 may switch</source>
        <translation>%1 可能动作</translation>
    </message>
    <message>
        <source>On a trip no relay switches: all are already in their safe state.</source>
        <translation>超时后继电器不动作：均已处于安全值。</translation>
    </message>
    <message>
        <source>This module treats any request as a feed. While this program is connected, the watchdog cannot detect a stopped PLC.</source>
        <translation>此模块将任何请求都视为喂狗。本程序连接期间，看门狗无法发现 PLC 停机。</translation>
    </message>
    <message>
        <source>The manual calls this bit only &quot;reset&quot;. The guess is that it clears the trip, but it may restart the module.</source>
        <translation>说明书仅称此位为“复位”。推定其作用是清除超时状态，但也可能使模块重启。</translation>
    </message>
    <message>
        <source>Clears the reboot flag, so that the next reboot can be detected.</source>
        <translation>清除重启标志，以便检测下一次重启。</translation>
    </message>
    <message>
        <source>%1, not settled</source>
        <translation>%1，未稳定</translation>
    </message>
    <message>
        <source>Of another module</source>
        <translation>属于其他模块</translation>
    </message>
    <message>
        <source>Range or factors changed</source>
        <translation>量程或系数已更改</translation>
    </message>
    <message>
        <source>Calculated; capture again</source>
        <translation>计算值，需重新采集</translation>
    </message>
    <message>
        <source>as found</source>
        <translation>调整前</translation>
    </message>
    <message>
        <source>as left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>not stated</source>
        <translation>未注明</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>As found</source>
        <translation>调整前</translation>
    </message>
    <message>
        <source>As left</source>
        <translation>调整后</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>标准值</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>极差</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>读数个数</translation>
    </message>
    <message>
        <source>Factors and range</source>
        <translation>系数和量程</translation>
    </message>
    <message>
        <source>Reference instrument</source>
        <translation>标准器</translation>
    </message>
    <message>
        <source>%1: corrections</source>
        <translation>%1：修正</translation>
    </message>
    <message>
        <source>%1: captures</source>
        <translation>%1：采集数据</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>允差</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>It includes results from simulated modules.</source>
        <translation>含有仿真模块的结果。</translation>
    </message>
    <message>
        <source>Some readings had not settled.</source>
        <translation>部分读数未稳定。</translation>
    </message>
    <message>
        <source>No calibration point has been captured.</source>
        <translation>尚未采集校准点。</translation>
    </message>
    <message>
        <source>As left, of %1 points: %2 within tolerance, %3 outside, %4 not measured.</source>
        <translation>调整后共 %1 个校准点：%2 个在允差内，%3 个超差，%4 个未测量。</translation>
    </message>
    <message>
        <source>Calibration record</source>
        <translation>校准记录</translation>
    </message>
    <message>
        <source>A correction is kept in the DAM Workbench workspace. The module is not changed, so a PLC does not see the correction: it reads the module&apos;s own value, unless its program applies the same formula. Temperatures are in °C, and a resistance is converted by IEC 60751.</source>
        <translation>修正保存在 DAM Workbench 工作区中，不改变模块，因此对 PLC 无效：除非 PLC 程序使用相同的公式，否则读到的仍是模块示值。温度单位为 °C，电阻值按 IEC 60751 换算。</translation>
    </message>
    <message>
        <source>Its scaling depends on the range, which is not known.</source>
        <translation>换算关系取决于量程，而量程未知。</translation>
    </message>
    <message>
        <source>In the range %1.</source>
        <translation>量程为 %1。</translation>
    </message>
    <message>
        <source>Its mode is: %1.</source>
        <translation>工作模式：%1。</translation>
    </message>
    <message>
        <source>The scaling includes this workspace&apos;s correction, which the module does not apply. Without it: %1, in °C.</source>
        <translation>换算关系中含有本工作区的修正，模块本身不作此修正。不含修正时为 %1，单位 °C。</translation>
    </message>
    <message>
        <source>Its scaling depends on the mode, which is not known.</source>
        <translation>换算关系取决于工作模式，而模式未知。</translation>
    </message>
    <message>
        <source>write the bit as 0, then as it was</source>
        <translation>先将该位写 0，再写回原值</translation>
    </message>
    <message>
        <source>write %1</source>
        <translation>写 %1</translation>
    </message>
    <message>
        <source>FX-LINK: read it with BR or WR.</source>
        <translation>FX-LINK：用 BR 或 WR 读取。</translation>
    </message>
    <message>
        <source>Guess: %1</source>
        <translation>推定：%1</translation>
    </message>
    <message>
        <source>raw</source>
        <translation>原始值</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>读</translation>
    </message>
    <message>
        <source>Write</source>
        <comment>a function code</comment>
        <translation>写</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>an address</comment>
        <translation>起始</translation>
    </message>
    <message>
        <source>Manual address</source>
        <translation>说明书地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scaling or values</source>
        <translation>换算或取值</translation>
    </message>
    <message>
        <source>Its model is not known, so it has no points here.</source>
        <translation>型号未知，因此未列出测点。</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>顺序</translation>
    </message>
    <message>
        <source>%1: write these again after a reboot</source>
        <translation>%1：重启后需重新写入</translation>
    </message>
    <message>
        <source>I/O list</source>
        <translation>I/O 点表</translation>
    </message>
    <message>
        <source>Read and Write are Modbus function codes. Start counts from 0, as on the wire, and the manual&apos;s addresses count from 1. Read no address that is not listed: a module may refuse the whole request. A guess is where the manual is silent; none has been tried on hardware.</source>
        <translation>“读”“写”两列为 Modbus 功能码。“起始”与报文一致，从 0 起算；说明书地址从 1 起算。请勿读取未列出的地址，否则模块可能拒绝整个请求。“推定”表示说明书未作说明，均未经实物验证。</translation>
    </message>
    <message>
        <source>The settings were read from the module.</source>
        <translation>设置读自模块。</translation>
    </message>
    <message>
        <source>The module was not read: the settings are from its backup of %1.</source>
        <translation>未读取模块：设置取自 %1 的备份。</translation>
    </message>
    <message>
        <source>The module was not read: the settings are those prepared for it.</source>
        <translation>未读取模块：设置取自预设配置。</translation>
    </message>
    <message>
        <source>The module was not read, so its settings are not known.</source>
        <translation>未读取模块，设置未知。</translation>
    </message>
    <message>
        <source>on another module, %1</source>
        <translation>针对另一模块 %1</translation>
    </message>
    <message>
        <source>without a tag</source>
        <translation>是在没有位号时得出的</translation>
    </message>
    <message>
        <source>with the tag %1</source>
        <translation>针对位号 %1</translation>
    </message>
    <message>
        <source>%1 points: %2 passed, %3 failed, %4 skipped, %5 not checked.</source>
        <translation>共 %1 个测点：%2 个合格，%3 个不合格，%4 个跳过，%5 个未检查。</translation>
    </message>
    <message>
        <source>It has no reading.</source>
        <translation>没有读数。</translation>
    </message>
    <message>
        <source>It reads %1, the end of its range: out of range, or an open wire.</source>
        <translation>读数为 %1，位于量程端点：超量程或断线。</translation>
    </message>
    <message>
        <source>The count was reset meanwhile. Start counting again.</source>
        <translation>计数值在此期间被复位。请重新开始计数。</translation>
    </message>
    <message>
        <source>Press Start counting first, then let the reference quantity pass.</source>
        <translation>请先单击“开始计数”，再通过标准量。</translation>
    </message>
    <message>
        <source>Counted %1, reference %2: deviation %3, tolerance ±%4.</source>
        <translation>计数 %1，标准值 %2：偏差 %3，允差 ±%4。</translation>
    </message>
    <message>
        <source>Read %1, reference %2: deviation %3, tolerance ±%4.</source>
        <translation>读数 %1，标准值 %2：偏差 %3，允差 ±%4。</translation>
    </message>
    <message>
        <source>That is corrected; a PLC reads %1.</source>
        <translation>此为修正后的值；PLC 读到的是 %1。</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>检查情况</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>Points that failed</source>
        <translation>不合格的测点</translation>
    </message>
    <message>
        <source>Row %1: &quot;%2&quot; has no channel &quot;%3&quot;.</source>
        <translation>第 %1 行：“%2”没有通道“%3”。</translation>
    </message>
    <message>
        <source>Row %1: no module is called &quot;%2&quot; (channel &quot;%3&quot;).</source>
        <translation>第 %1 行：没有名为“%2”的模块（通道“%3”）。</translation>
    </message>
    <message>
        <source>The clipboard holds no text. Copy the tags in your spreadsheet first.</source>
        <translation>剪贴板中没有文本。请先在电子表格中复制位号。</translation>
    </message>
    <message>
        <source>The clipboard holds %1 columns. Copy one column of tags, or three: module, point and tag.</source>
        <translation>剪贴板中有 %1 列。请复制一列位号，或复制模块、测点、位号三列。</translation>
    </message>
    <message>
        <source>There are %1 tags, and only %2 channels from here on. Leave out any heading, or start higher.</source>
        <translation>位号有 %1 个，而从此处起只有 %2 个通道。请去掉表头，或从更靠前的行开始。</translation>
    </message>
    <message>
        <source>&quot;%1…&quot; is longer than %2 characters.</source>
        <translation>“%1…”超过 %2 个字符。</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>打印时间</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>执行人</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>仿真</translation>
    </message>
    <message>
        <source>unit id %1</source>
        <translation>单元号 %1</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>未完成</translation>
    </message>
    <message>
        <source>Incomplete reply</source>
        <translation>应答不完整</translation>
    </message>
    <message>
        <source>The module is busy: %1. Try again in a moment.</source>
        <translation>模块忙：%1。请稍后重试。</translation>
    </message>
    <message>
        <source>the device behind the gateway does not answer</source>
        <translation>网关后的设备无应答</translation>
    </message>
    <message>
        <source>A station does not support the speed %1. Allowed: %2.</source>
        <translation>从站不支持波特率 %1。允许值：%2。</translation>
    </message>
    <message>
        <source>A station does not support the framing &quot;%1&quot;. Allowed: %2.</source>
        <translation>从站不支持帧格式“%1”。允许值：%2。</translation>
    </message>
    <message>
        <source>The MAC %1 answers ARP there, but accepts no connection. A PLC may hold its only connection, or its subnet mask may exclude this computer.</source>
        <translation>MAC %1 在该地址应答 ARP，但不接受连接。可能是其唯一的连接被 PLC 占用，或按其子网掩码本机不在同一子网。</translation>
    </message>
    <message>
        <source>The module&apos;s range is not known, so the reading cannot be converted.</source>
        <translation>模块量程未知，无法换算读数。</translation>
    </message>
    <message>
        <source>1 count</source>
        <translation>1 个脉冲</translation>
    </message>
    <message>
        <source>%1 counts</source>
        <translation>%1 个脉冲</translation>
    </message>
    <message>
        <source>On</source>
        <comment>a relay</comment>
        <translation>吸合</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>a relay</comment>
        <translation>释放</translation>
    </message>
    <message>
        <source>On</source>
        <comment>a terminal</comment>
        <translation>导通</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>a terminal</comment>
        <translation>截止</translation>
    </message>
    <message>
        <source>Removed from the recording.</source>
        <translation>已从记录中移除。</translation>
    </message>
    <message>
        <source>Tag of %1</source>
        <translation>%1 的位号</translation>
    </message>
    <message>
        <source>%1 cannot be written. Check that the folder exists, is writable and has free space.</source>
        <translation>无法写入 %1。请确认文件夹存在、可写且有剩余空间。</translation>
    </message>
    <message>
        <source>Events are not being saved to disk. %1: %2.</source>
        <translation>事件未能保存到磁盘。%1：%2。</translation>
    </message>
    <message>
        <source>%1 was not closed properly, and %1-wal is not in the same folder.</source>
        <translation>%1 未正常关闭，且同一文件夹中没有 %1-wal。</translation>
    </message>
    <message>
        <source>%1 is empty. If it is a recording, its polls are in %1-wal, which is missing. Put that file in the same folder.</source>
        <translation>%1 为空。如果是记录文件，其数据在 %1-wal 中，但该文件缺失。请将其放入同一文件夹。</translation>
    </message>
    <message>
        <source>The -wal file was missing. Polls after this time may be missing.</source>
        <translation>缺少 -wal 文件。此时刻之后的数据可能缺失。</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>The remaining time may lie in a gap in the data.</source>
        <translation>不足的时间可能处于数据缺口中。</translation>
    </message>
    <message>
        <source>No data was recorded for: %1.</source>
        <translation>以下各项没有记录数据：%1。</translation>
    </message>
    <message>
        <source>Coverage is the percentage of time between two successful polls in a row. Within is the percentage of that time inside the limits. Changes between two polls are not detected.</source>
        <translation>覆盖率是相邻两次轮询均成功的时间所占的百分比。“限内”是其中处于限值内的时间所占的百分比。两次轮询之间的变化无法检测。</translation>
    </message>
    <message>
        <source>The folder %1 cannot be created or written to.</source>
        <translation>无法创建或写入文件夹 %1。</translation>
    </message>
    <message>
        <source>Skipped, as the model file and the backup define them differently: %1.</source>
        <translation>以下各项在型号文件与备份中的定义不同，已跳过：%1。</translation>
    </message>
    <message>
        <source>On request</source>
        <translation>手动备份</translation>
    </message>
    <message>
        <source>The old module still answers at %1. Remove it first: two modules must never share an address.</source>
        <translation>旧模块仍在 %1 应答。请先将其拆除：两个模块不得使用同一地址。</translation>
    </message>
    <message>
        <source>This backup was made while the module had the factory address, so it may hold the factory settings and not the working ones.</source>
        <translation>备份时模块使用的是出厂地址，因此备份中可能是出厂设置，而非实际使用的设置。</translation>
    </message>
    <message>
        <source>the calibration, which is specific to each module (check any two-point corrections)</source>
        <translation>校准数据（各模块不同，如有两点修正请核对）</translation>
    </message>
    <message>
        <source>Not transferred: %1.</source>
        <translation>以下内容不转移：%1。</translation>
    </message>
    <message>
        <source>Not changed, as the manual gives no factory value: %1.</source>
        <translation>以下各项因说明书未给出出厂值而不作更改：%1。</translation>
    </message>
    <message>
        <source>The calibration factors are not changed either: the factory values are specific to this module, and are known only from a backup.</source>
        <translation>校准系数也不更改：其出厂值因模块而异，只能从备份得知。</translation>
    </message>
    <message>
        <source>Jumpers, the module&apos;s web page, and EEPROM whose layout is not published are not changed either.</source>
        <translation>跳线、模块网页以及结构未公开的 EEPROM 内容也不更改。</translation>
    </message>
    <message>
        <source>Its network settings are not changed, as their layout or factory values are not known. The INIT* reset restores them.</source>
        <translation>网络参数的结构或出厂值未知，因此不作更改。可通过 INIT* 复位恢复。</translation>
    </message>
    <message>
        <source>Only the network settings are reset. These are not changed: %1. To use the module as a spare, reset it instead%2.</source>
        <translation>仅复位网络参数。以下各项不变：%1。如需用作备件，请改用“复位为备件”%2。</translation>
    </message>
    <message>
        <source>%1 cannot be read from this module, and is skipped.</source>
        <translation>无法从此模块读取 %1，已跳过。</translation>
    </message>
    <message>
        <source>The watchdog is enabled in the backup, but stays off here. It is enabled only on request.</source>
        <translation>备份中看门狗为启用，此处仍保持禁用。仅在明确要求时才会启用。</translation>
    </message>
    <message>
        <source>The backup was made with %1, and this module is read with %2. The values shown are converted for this module.</source>
        <translation>备份时使用 %1，而此模块使用 %2。所示数值已按此模块换算。</translation>
    </message>
    <message>
        <source>The result was not backed up, so it could not be restored to a replacement module. %1</source>
        <translation>结果未能备份，因此无法恢复到替换模块。%1</translation>
    </message>
    <message>
        <source>The settings are for a %1, but this module is a %2.</source>
        <translation>这些设置用于 %1，而此模块是 %2。</translation>
    </message>
    <message>
        <source>The module loses these settings at every power-off, so the PLC should set them: %1.</source>
        <translation>模块每次断电都会丢失以下设置，应由 PLC 写入：%1。</translation>
    </message>
    <message>
        <source>A factor&apos;s absolute value must be between 0.000001 and 1000000; only the zero factor may be 0.</source>
        <translation>系数的绝对值必须在 0.000001 至 1000000 之间；仅零点系数可为 0。</translation>
    </message>
    <message>
        <source>With this value, the module&apos;s word order could no longer be detected. Set the assumption %1 first.</source>
        <translation>使用此值后将无法检测模块的字序。请先设置假设项 %1。</translation>
    </message>
    <message>
        <source>In the other word order this value would look like a slope near 1. Change it by 0.01 %.</source>
        <translation>按另一种字序，此值会被识别为接近 1 的斜率。请将其改动 0.01 %。</translation>
    </message>
    <message>
        <source>It is not plausible in the other word order either, so the guess about the format or location of this module&apos;s factors may be wrong.</source>
        <translation>按另一种字序该值同样不合理，对此模块系数格式或位置的推定可能有误。</translation>
    </message>
    <message>
        <source>No point was captured on this module with its present range and factors.</source>
        <translation>尚未在此模块的当前量程和系数下采集校准点。</translation>
    </message>
    <message>
        <source>The readings are alike although the references differ. Check that this channel&apos;s sensor is the one at the reference.</source>
        <translation>标准值不同，读数却相近。请确认处于标准值下的是此通道的传感器。</translation>
    </message>
    <message>
        <source>A Pt100 has from 18.52 to 390.48 Ω.</source>
        <translation>Pt100 的阻值范围为 18.52 至 390.48 Ω。</translation>
    </message>
    <message>
        <source>These points would scale readings by %1, which is not plausible. Check the values and the range.</source>
        <translation>按这些校准点，读数需乘以 %1，不合理。请检查数值和量程。</translation>
    </message>
    <message>
        <source>reading</source>
        <translation>读数</translation>
    </message>
    <message>
        <source>Not checked</source>
        <translation>未检查</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>The watchdog did not trip, with a timeout of %1 ms. A PLC may be feeding it, or this module takes any request for a feed.</source>
        <translation>看门狗未超时（超时时间为 %1 ms）。可能有 PLC 在喂狗，或此模块将任何请求都视为喂狗。</translation>
    </message>
    <message>
        <source>The watchdog tripped after %1 ms, with a timeout of %2 ms.</source>
        <translation>看门狗在 %1 ms 后超时，设定的超时时间为 %2 ms。</translation>
    </message>
    <message>
        <source>That is too far from the timeout.</source>
        <translation>与设定的超时时间相差过大。</translation>
    </message>
    <message>
        <source>(NOT its safe state)</source>
        <translation>（不是安全值）</translation>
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
        <source>All relays were already in their safe state, so none had to switch.</source>
        <translation>所有继电器原已处于安全值，无需动作。</translation>
    </message>
    <message>
        <source>The connection was lost during the test.</source>
        <translation>测试期间连接中断。</translation>
    </message>
    <message>
        <source>The template %1 is for a %2, not a %3.</source>
        <translation>模板 %1 用于 %2，不适用于 %3。</translation>
    </message>
    <message>
        <source>A %1 has no IP address; it is set up with its switches.</source>
        <translation>%1 没有 IP 地址，需用拨码开关设置。</translation>
    </message>
    <message>
        <source>The text reads as &quot;%1&quot;.</source>
        <translation>文本读作“%1”。</translation>
    </message>
    <message>
        <source>If that is wrong, specify the encoding%1.</source>
        <translation>如不正确，请指定编码%1。</translation>
    </message>
    <message>
        <source>No header row was found. A plan needs the columns name, model, ip, mask and gateway.</source>
        <translation>未找到表头行。计划需要 name、model、ip、mask 和 gateway 列。</translation>
    </message>
    <message>
        <source>The first channel&apos;s range applies to all channels.</source>
        <translation>第一个通道的量程适用于所有通道。</translation>
    </message>
    <message>
        <source>The ranges differ. Write the range again to make them equal.</source>
        <translation>各通道量程不同。请重新写入量程使其一致。</translation>
    </message>
    <message>
        <source>Reading of %1 for each setting: %2.</source>
        <translation>%1 在各种设置下的读数：%2。</translation>
    </message>
    <message>
        <source>It accepts two connections at once, so a PLC can stay connected.</source>
        <translation>模块可同时接受两个连接，PLC 可保持连接。</translation>
    </message>
    <message>
        <source>It accepts one connection at a time: a PLC and this program cannot both be connected.</source>
        <translation>模块同一时间只接受一个连接：PLC 与本程序不能同时连接。</translation>
    </message>
    <message>
        <source>It accepts one connection, and possibly no second one.</source>
        <translation>模块接受一个连接，可能不接受第二个。</translation>
    </message>
    <message>
        <source>This module is simulated, so the results do not apply to real hardware.</source>
        <translation>此为仿真模块，结果不适用于实物。</translation>
    </message>
    <message>
        <source>The module does not fit this setting, so data that depends on it is never written.</source>
        <translation>模块与此设置不符，因此不写入依赖此设置的数据。</translation>
    </message>
    <message>
        <source>Every address taken from the manual answers.</source>
        <translation>取自说明书的地址均有应答。</translation>
    </message>
    <message>
        <source>Settings and outputs hold only known values.</source>
        <translation>设置和输出中只有已知的取值。</translation>
    </message>
    <message>
        <source>A stored word, as transmitted, equals its register.</source>
        <translation>按传输形式，存储的字与对应寄存器相同。</translation>
    </message>
    <message>
        <source>Not detected, so data that depends on it is never written.</source>
        <translation>未检测出，因此不写入依赖此项的数据。</translation>
    </message>
    <message>
        <source>File 1 has one of the two known layouts.</source>
        <translation>文件 1 为两种已知结构之一。</translation>
    </message>
    <message>
        <source>The program detects this and adapts, so nothing needs to be set.</source>
        <translation>程序会自动检测并适配，无需设置。</translation>
    </message>
    <message>
        <source>That fits none of the known scales. Check the wiring, the channel and the range&apos;s sensor type.</source>
        <translation>与已知的换算方式均不符。请检查接线、通道以及量程的传感器类型。</translation>
    </message>
    <message>
        <source>Both bytes changed. Do not switch any output during the check.</source>
        <translation>两个字节都有变化。检查期间请勿切换任何输出。</translation>
    </message>
    <message>
        <source>Not everything could be restored. Check the module&apos;s settings and outputs. %1</source>
        <translation>未能全部恢复。请检查模块的设置和输出。%1</translation>
    </message>
    <message>
        <source>The watchdog did not trip. A PLC may be feeding it, or it counts seconds and treats any request as a feed.</source>
        <translation>看门狗未超时。可能有 PLC 在喂狗，或模块以秒计时且将任何请求都视为喂狗。</translation>
    </message>
    <message>
        <source>Relays that were not in their safe state: %1. Of those, switched by the trip: %2.</source>
        <translation>原先未处于安全值的继电器：%1 个，其中超时后动作的：%2 个。</translation>
    </message>
    <message>
        <source>The check was interrupted. %1</source>
        <translation>检查已中断。%1</translation>
    </message>
    <message>
        <source>File 0 holds this module&apos;s identity and calibration, and must be unlocked separately%1. Nothing was written.</source>
        <translation>文件 0 保存此模块的标识和校准数据，必须单独解锁%1。未写入任何内容。</translation>
    </message>
    <message>
        <source>File 0 did not accept the write with %1 in %2. The other value may remove this module&apos;s protection: try the assumption %3.</source>
        <translation>%2 为 %1 时，文件 0 未接受写入。此模块可能需用另一个值解除写保护：请尝试假设项 %3。</translation>
    </message>
    <message>
        <source>File 0 may be left without write protection. The original value was %1, and is in the backup. To restore it, send the raw request %2.</source>
        <translation>文件 0 可能仍处于无写保护状态。原值为 %1，已存入备份。如需恢复，请发送原始请求 %2。</translation>
    </message>
    <message>
        <source>Nothing was written. Continue only if you know that the address is free%1.</source>
        <translation>未写入任何内容。确认该地址空闲后方可继续%1。</translation>
    </message>
    <message>
        <source>The old module is still at %1: %2. A PLC may hold its connection. Remove it first. Nothing was written.</source>
        <translation>旧模块仍在 %1：%2。其连接可能被 PLC 占用。请先将其拆除。未写入任何内容。</translation>
    </message>
    <message>
        <source>not a known model</source>
        <translation>非已知型号</translation>
    </message>
    <message>
        <source>Other devices answer: %1.</source>
        <translation>有其他设备应答：%1。</translation>
    </message>
    <message>
        <source>The stored address, %1, differs from the address in use, %2. Either a change is waiting for a power cycle, or a port is forwarded.</source>
        <translation>存储的地址 %1 与正在使用的地址 %2 不同。可能是更改尚待重新上电生效，或使用了端口转发。</translation>
    </message>
    <message>
        <source>The location of this module&apos;s port settings is not recognised, so nothing is written. Use its own web page, %1</source>
        <translation>无法识别此模块端口参数的位置，因此不写入。请使用模块自带的网页 %1</translation>
    </message>
    <message>
        <source>The module is reached on loopback, so it was not checked whether %1 is free.</source>
        <translation>模块通过回环地址连接，因此未检查 %1 是否空闲。</translation>
    </message>
    <message>
        <source>The mask %1 is not valid. A mask is ones followed by zeros, such as 255.255.255.0.</source>
        <translation>子网掩码 %1 无效。掩码应为连续的 1 后接连续的 0，例如 255.255.255.0。</translation>
    </message>
    <message>
        <source>It also cannot check whether the address is free.</source>
        <translation>也无法检查该地址是否空闲。</translation>
    </message>
    <message>
        <source>The subnet of %1 has no free address that this computer can use without affecting its other adapters and modules.</source>
        <translation>%1 所在子网中没有既可供本机使用、又不影响其他网卡和模块的空闲地址。</translation>
    </message>
    <message>
        <source>That adapter is no longer present.</source>
        <translation>该网卡已不存在。</translation>
    </message>
    <message>
        <source>It still answers; no power cycle has been detected yet.</source>
        <translation>模块仍在应答，尚未检测到重新上电。</translation>
    </message>
    <message>
        <source>The soak has reached the required %1.</source>
        <translation>保温已达到要求的 %1。</translation>
    </message>
    <message>
        <source>The soak was interrupted after %1, and must start again.</source>
        <translation>保温在 %1后中断，需重新计时。</translation>
    </message>
    <message>
        <source>The watchdog must be enabled, and not tripped.</source>
        <translation>看门狗必须已启用且未超时。</translation>
    </message>
    <message>
        <source>%1 is not an output that can be switched on and off.</source>
        <translation>%1 不是可接通和断开的输出。</translation>
    </message>
    <message>
        <source>%1 must stay on, and off, for at least %2 ms: faster pulses wear the contacts out.</source>
        <translation>%1 的吸合时间和释放时间均不得小于 %2 ms，否则会加速触点磨损。</translation>
    </message>
    <message>
        <source>%1 must stay on, and off, for at least %2 ms.</source>
        <translation>%1 的导通时间和截止时间均不得小于 %2 ms。</translation>
    </message>
    <message>
        <source>%1 was not put back, and may still be %2.</source>
        <translation>%1 未能复原，可能仍为%2。</translation>
    </message>
    <message>
        <source>%1 is %2 again.</source>
        <translation>%1 已恢复为%2。</translation>
    </message>
    <message>
        <source>%1 was not switched.</source>
        <translation>%1 未动作。</translation>
    </message>
    <message>
        <source>Cycles done: %1 of %2.</source>
        <translation>已完成次数：%1 / %2。</translation>
    </message>
    <message>
        <source>The timing has ended.</source>
        <translation>定时已结束。</translation>
    </message>
    <message>
        <source>This program does the timing. If the link is lost or the program is killed, the output stays as it is</source>
        <translation>定时由本程序执行。如通信中断或程序被强行终止，输出将保持原状</translation>
    </message>
    <message>
        <source>%1. No watchdog is known to switch this output.</source>
        <translation>%1。没有已知的看门狗可切换此输出。</translation>
    </message>
    <message>
        <source>%1 until the watchdog trips, which it does only if nothing else feeds it. Its safe state is %2.</source>
        <translation>%1，直到看门狗超时（仅在没有其他设备喂狗时才会超时）。其安全值为%2。</translation>
    </message>
    <message>
        <source>Type, serial number, certificate</source>
        <translation>型号、序列号、证书</translation>
    </message>
    <message>
        <source>Saved in %1.</source>
        <translation>已保存到 %1。</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>PDF, with CSV beside it (*.pdf)</source>
        <translation>PDF，附带 CSV (*.pdf)</translation>
    </message>
    <message>
        <source>%1 exists already.</source>
        <translation>%1 已存在。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
    <message>
        <source>Guess (not verified): %1</source>
        <translation>推定（未验证）：%1</translation>
    </message>
    <message>
        <source>Actions for %1</source>
        <translation>%1 的操作</translation>
    </message>
    <message>
        <source>No differences were found, so nothing was written.</source>
        <translation>未发现差异，未写入任何内容。</translation>
    </message>
    <message>
        <source>Events lists every step. Run the operation again to finish it.</source>
        <translation>各步骤详见“事件”。再次执行即可完成。</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>未粘贴任何内容。%1</translation>
    </message>
    <message>
        <source>Tags pasted: %1, from %2 to %3.</source>
        <translation>已粘贴 %1 个位号，从 %2 到 %3。</translation>
    </message>
    <message>
        <source>Used more than once: %1.</source>
        <translation>重复使用：%1。</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>%1, %2 of %3 cycles done</source>
        <translation>%1，已完成 %2 / %3 次</translation>
    </message>
    <message>
        <source>%1 has marked fields, which are not kept.</source>
        <translation>%1 有标出错误的字段，这些字段不会保留。</translation>
    </message>
    <message>
        <source>Unlock this module</source>
        <translation>解锁此模块</translation>
    </message>
    <message>
        <source>Lock writes</source>
        <translation>锁定写入</translation>
    </message>
    <message>
        <source>No answer yet as %1. The module reads the switches only at power-on, so power-cycle it. Still trying.</source>
        <translation>按“%1”尚无应答。模块仅在上电时读取拨码开关，请重新上电。仍在尝试。</translation>
    </message>
    <message>
        <source>s</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>RS-485 bus</source>
        <translation>RS-485 总线</translation>
    </message>
    <message>
        <source>Run one twisted pair from the adapter through each module&apos;s T/R+ and T/R−, under 1200 m at 19200 bit/s. Each module also needs 24 V DC on VCC and GND. Terminate only the two ends of the line. The 120 Ω shown is usual practice; the manual gives 130 Ω for the end of a long line.</source>
        <translation>用一对双绞线从转换器依次连接各模块的 T/R+ 和 T/R−，19200 bit/s 时总长应小于 1200 m。每个模块的 VCC 和 GND 还需接 24 V DC。仅在线路两端接终端电阻。图中的 120 Ω 为通常做法；说明书给出的长线末端电阻为 130 Ω。</translation>
    </message>
    <message>
        <source>Terminals</source>
        <translation>端子</translation>
    </message>
    <message>
        <source>Connect 10 to 30 V DC to terminals 13 (+) and 14 (−). Terminals 5 and 8 are the same ground as 14, and 9 to 11 are not connected. The numbers and names are the manual&apos;s; how the two rows lie on the module is a guess.</source>
        <translation>端子 13（+）和 14（−）接 10 至 30 V DC。端子 5、8 与 14 共地，9 至 11 为空脚。端子编号和名称取自说明书；两排端子在模块上的位置为推定。</translation>
    </message>
    <message>
        <source>Non-isolated input</source>
        <translation>非隔离输入</translation>
    </message>
    <message>
        <source>Connect the pulses between IN0 and GND, and an optional gate signal (dashed) to GATE0. Counter 1 uses terminals 6 to 8. Set the input to non-isolated. The manual gives no highest voltage; as a guess, stay within 5 V.</source>
        <translation>脉冲信号接在 IN0 与 GND 之间，门控信号（虚线，可选）接 GATE0。计数器 1 使用端子 6 至 8。输入方式设为非隔离。说明书未给出最高电压，推定不应超过 5 V。</translation>
    </message>
    <message>
        <source>Isolated input</source>
        <translation>隔离输入</translation>
    </message>
    <message>
        <source>Connect the pulses to IN0+ and IN0−, and an optional gate signal (dashed) to GATE0+ and GATE0−. Counter 1 uses terminals 19 to 22. Set the input to isolated: 3.5 to 30 V reads as 1, and up to 1 V as 0.</source>
        <translation>脉冲信号接 IN0+ 和 IN0−，门控信号（虚线，可选）接 GATE0+ 和 GATE0−。计数器 1 使用端子 19 至 22。输入方式设为隔离：3.5 至 30 V 为 1，不高于 1 V 为 0。</translation>
    </message>
    <message>
        <source>Open-collector output</source>
        <translation>集电极开路输出</translation>
    </message>
    <message>
        <source>Connect the load (R) between the supply&apos;s plus and DO0 or DO1, within 30 V and 30 mA. Fit a flyback diode across a coil. That GND is the outputs&apos; return is a guess.</source>
        <translation>负载（R）接在电源正极与 DO0 或 DO1 之间，不得超过 30 V、30 mA。线圈两端应并联续流二极管。输出以 GND 为回路端，此为推定。</translation>
    </message>
    <message>
        <source>Three-wire RTD</source>
        <translation>三线制热电阻</translation>
    </message>
    <message>
        <source>Use three leads of equal length and gauge. Two of them meet at one end of the sensor. The order of the terminals is a guess from common practice.</source>
        <translation>三根导线的长度和线径应相同，其中两根接在传感器的同一端。端子顺序是按通常做法推定的。</translation>
    </message>
    <message>
        <source>Two-wire RTD</source>
        <translation>两线制热电阻</translation>
    </message>
    <message>
        <source>Link the third terminal to the return lead at the module. The leads&apos; resistance adds to the reading, so keep them short. The place of the link is a guess from common practice.</source>
        <translation>在模块处将第三个端子与回线短接。导线电阻会计入读数，导线应尽量短。短接位置是按通常做法推定的。</translation>
    </message>
    <message>
        <source>Relay contacts</source>
        <translation>继电器触点</translation>
    </message>
    <message>
        <source>Each relay has a normally open contact for 1 A at 250 V AC or 2 A at 30 V DC. With the power off, wire it in series with the load (R) and its supply (U). Two terminals for each relay are a guess: the relays may share one, so check before you use different supplies.</source>
        <translation>每个继电器有一对常开触点，容量为 250 V AC 1 A 或 30 V DC 2 A。断电后，将触点与负载（R）及其电源（U）串联。每个继电器有两个独立端子为推定：各继电器也可能共用一个端子，使用不同电源前请先核实。</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>数字量输入</translation>
    </message>
    <message>
        <source>An input takes a dry contact to ground (top) or a voltage (bottom): 4 to 30 V reads as 1, and up to 1 V as 0. The common terminal and its polarity are a guess, so check on the module before you apply a voltage.</source>
        <translation>输入可接对地的干接点（上图）或电压信号（下图）：4 至 30 V 为 1，不高于 1 V 为 0。公共端及其极性为推定，加电压前请在模块上核实。</translation>
    </message>
    <message>
        <source>Dry contact</source>
        <translation>干接点</translation>
    </message>
    <message>
        <source>With the power off, put JP1 on pins 1 and 2. Connect a voltage-free contact between an input and the inputs&apos; ground. That terminal is a guess, and it may not be the supply&apos;s GND.</source>
        <translation>断电后，将 JP1 跳至 1、2 脚。无源触点接在输入端与输入地之间。输入地端子为推定，不一定是电源的 GND。</translation>
    </message>
    <message>
        <source>Wet contact</source>
        <translation>湿接点</translation>
    </message>
    <message>
        <source>With the power off, put JP1 on pins 2 and 3. Then 4 to 30 V reads as 1, and up to 1 V as 0. Connect the supply&apos;s plus to the common terminal, and switch each input to its minus. This circuit is a guess from the manual&apos;s &quot;common anode&quot;.</source>
        <translation>断电后，将 JP1 跳至 2、3 脚。此时 4 至 30 V 为 1，不高于 1 V 为 0。电源正极接公共端，各输入经开关接电源负极。此电路是根据说明书中的“共阳极”推定的。</translation>
    </message>
    <message>
        <source>Capture each point as found, set the correction, then capture the points again as left.</source>
        <translation>先采集各校准点（调整前），设置修正后再次采集（调整后）。</translation>
    </message>
    <message>
        <source>Set the correction…</source>
        <translation>设置修正…</translation>
    </message>
    <message>
        <source>Save as PDF…</source>
        <translation>另存为 PDF…</translation>
    </message>
    <message>
        <source>Remove the point…</source>
        <translation>删除校准点…</translation>
    </message>
    <message>
        <source>New record…</source>
        <translation>新建记录…</translation>
    </message>
    <message>
        <source>(That is large: is its sensor at the reference?)</source>
        <translation>（偏差较大：传感器是否处于标准值下？）</translation>
    </message>
    <message>
        <source>Set the correction</source>
        <translation>设置修正</translation>
    </message>
    <message>
        <source>This corrects what this program shows and records. The module is not changed, so a PLC does not see the correction. The points as found are final from now on.</source>
        <translation>修正只作用于本程序显示和记录的数值，不改变模块，因此对 PLC 无效。此后调整前的数据不能再更改。</translation>
    </message>
    <message>
        <source>The correction is set. Capture the points again to record them as left.</source>
        <translation>修正已设置。请再次采集各校准点，作为调整后的数据。</translation>
    </message>
    <message>
        <source>Save the calibration record</source>
        <translation>保存校准记录</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>calibration</source>
        <translation>校准记录</translation>
    </message>
    <message>
        <source>Remove the selected points from the record? The corrections stay.</source>
        <translation>是否从记录中删除所选校准点？修正保持不变。</translation>
    </message>
    <message>
        <source>Remove all captured points of this module? Save the record first if you need it. The corrections stay.</source>
        <translation>是否删除此模块已采集的全部校准点？如需保留，请先保存记录。修正保持不变。</translation>
    </message>
    <message>
        <source>Enter the reference and the tolerance, tick the channels that are at that reference, and press Capture.</source>
        <translation>输入标准值和允差，勾选处于该标准值下的通道，然后单击“采集”。</translation>
    </message>
    <message>
        <source>Tick the channels that are at %1 °C.</source>
        <translation>请勾选处于 %1 °C 的通道。</translation>
    </message>
    <message>
        <source>%1 °C is outside the range %2.</source>
        <translation>%1 °C 超出量程 %2。</translation>
    </message>
    <message>
        <source>The record of %1 is of another module. Save it, and start a new record.</source>
        <translation>%1 的记录属于另一模块。请保存后新建记录。</translation>
    </message>
    <message>
        <source>Unit of the reference</source>
        <translation>标准值的单位</translation>
    </message>
    <message>
        <source>Average over</source>
        <translation>平均时间</translation>
    </message>
    <message>
        <source>Waiting for a good reading</source>
        <translation>等待有效读数</translation>
    </message>
    <message>
        <source>Averaging: %1 %</source>
        <translation>正在取平均：%1 %</translation>
    </message>
    <message>
        <source>Not settled yet: drift %1 °C, spread %2 °C</source>
        <translation>尚未稳定：漂移 %1 °C，极差 %2 °C</translation>
    </message>
    <message>
        <source>Use again</source>
        <translation>重新使用</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>编辑…</translation>
    </message>
    <message>
        <source>The module reads</source>
        <translation>模块示值</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>采集</translation>
    </message>
    <message>
        <source>Takes the mean so far. The record then says that it had not settled.</source>
        <translation>取目前的平均值。记录中将注明读数未稳定。</translation>
    </message>
    <message>
        <source>A correction is kept in the workspace. A PLC does not see it.</source>
        <translation>修正保存在工作区中，对 PLC 无效。</translation>
    </message>
    <message>
        <source>The reference is %1 °C. Enter its instrument first, or the record will lack it.</source>
        <translation>标准值为 %1 °C。请先填写标准器，否则记录中将缺少此项。</translation>
    </message>
    <message>
        <source>The reference is %1 °C. Each channel is captured once it has settled.</source>
        <translation>标准值为 %1 °C。各通道稳定后即自动采集。</translation>
    </message>
    <message>
        <source>All off</source>
        <comment>relays</comment>
        <translation>全部释放</translation>
    </message>
    <message>
        <source>All on</source>
        <comment>relays</comment>
        <translation>全部吸合</translation>
    </message>
    <message>
        <source>All off</source>
        <comment>terminals</comment>
        <translation>全部截止</translation>
    </message>
    <message>
        <source>All on</source>
        <comment>terminals</comment>
        <translation>全部导通</translation>
    </message>
    <message>
        <source>Timed…</source>
        <translation>定时…</translation>
    </message>
    <message>
        <source>Switches an output on for a time, or for a number of cycles.</source>
        <translation>使一路输出接通一段时间，或循环动作指定的次数。</translation>
    </message>
    <message>
        <source>Checks every guess about the hardware that can be checked by reading. Nothing is written.</source>
        <translation>检查所有可通过读取验证的硬件推定。不写入任何内容。</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>当前使用</translation>
    </message>
    <message>
        <source>Symptom if wrong</source>
        <translation>不符时的现象</translation>
    </message>
    <message>
        <source>Saved in the workspace. These settings change how the module is read and written, not the module itself.</source>
        <translation>保存在工作区中。这些设置只改变读写模块的方式，不改变模块本身。</translation>
    </message>
    <message>
        <source>Auto-detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>This request is sent without any checks, and may change the module:
%1</source>
        <translation>此请求不经任何检查直接发送，可能改变模块：
%1</translation>
    </message>
    <message>
        <source>Filter by name, tag or address</source>
        <translation>按名称、位号或地址筛选</translation>
    </message>
    <message>
        <source>tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>scale given as</source>
        <translation>系数形式</translation>
    </message>
    <message>
        <source>units per pulse</source>
        <translation>脉冲当量</translation>
    </message>
    <message>
        <source>pulses per unit</source>
        <translation>每单位脉冲数</translation>
    </message>
    <message>
        <source>rate</source>
        <translation>速率</translation>
    </message>
    <message>
        <source>per second</source>
        <translation>每秒</translation>
    </message>
    <message>
        <source>per minute</source>
        <translation>每分钟</translation>
    </message>
    <message>
        <source>per hour</source>
        <translation>每小时</translation>
    </message>
    <message>
        <source>Scale, unit and rate of the count</source>
        <translation>计数的换算系数、单位和速率</translation>
    </message>
    <message>
        <source>Kept in the workspace, not in the module. A column from a spreadsheet can be pasted into any tag.</source>
        <translation>保存在工作区中，不写入模块。可将电子表格中的一列粘贴到任一位号栏。</translation>
    </message>
    <message>
        <source>Paste tags</source>
        <translation>粘贴位号</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Controlled by the alarm.</source>
        <translation>由报警控制。</translation>
    </message>
    <message>
        <source>Guess (not verified): the display shows the last five digits of a counter.</source>
        <translation>推定（未验证）：数码管显示计数值的末五位。</translation>
    </message>
    <message>
        <source>Min. high time</source>
        <translation>最小高电平宽度</translation>
    </message>
    <message>
        <source>Min. low time</source>
        <translation>最小低电平宽度</translation>
    </message>
    <message>
        <source>Clear all counts…</source>
        <translation>全部计数清零…</translation>
    </message>
    <message>
        <source>Clear all latches</source>
        <translation>清除全部锁存</translation>
    </message>
    <message>
        <source>Set every count to zero? Events keeps the totals.</source>
        <translation>是否将全部计数清零？清零前的数值保留在“事件”中。</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>清除</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Copy the settings of %1 to all channels</source>
        <translation>将 %1 的设置复制到所有通道</translation>
    </message>
    <message>
        <source>Press Test: feeding stops, and the trip is timed. No PLC may feed it meanwhile.</source>
        <translation>单击“测试”后停止喂狗，并测量多久后超时。期间不得有 PLC 喂狗。</translation>
    </message>
    <message>
        <source>Ignore those, and try again</source>
        <translation>忽略这些输入并重试</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>For inputs that move by themselves, such as a flow meter. The sheet says that they were not watched.</source>
        <translation>用于流量计等会自行变化的输入。检查表中将注明未监视这些输入。</translation>
    </message>
    <message>
        <source>Operate the simulated input</source>
        <translation>触发仿真输入</translation>
    </message>
    <message>
        <source>Press Start, then operate the input and release it. It fails if another input moves.</source>
        <translation>单击“开始”，然后使该输入动作并复原。如有其他输入变化，则不合格。</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>%1 has moved. Now release it.</source>
        <translation>%1 已动作，请将其复原。</translation>
    </message>
    <message>
        <source>Operate %1 now, and release it.</source>
        <translation>请使 %1 动作，然后复原。</translation>
    </message>
    <message>
        <source>It moved, and did not return.</source>
        <translation>已动作，但未复原。</translation>
    </message>
    <message>
        <source>It did not move.</source>
        <translation>未动作。</translation>
    </message>
    <message>
        <source>It moved and returned, and no other input moved.</source>
        <translation>已动作并复原，其他输入无变化。</translation>
    </message>
    <message>
        <source>It moved, but so did %1.</source>
        <translation>已动作，但 %1 也有变化。</translation>
    </message>
    <message>
        <source>%1 moved instead.</source>
        <translation>动作的是 %1，而非此输入。</translation>
    </message>
    <message>
        <source>It also moves by itself.</source>
        <translation>此输入也会自行变化。</translation>
    </message>
    <message>
        <source>Not watched: %1.</source>
        <translation>未监视：%1。</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%2 的 %1</translation>
    </message>
    <message>
        <source>Switch it</source>
        <translation>切换</translation>
    </message>
    <message>
        <source>Switch it back</source>
        <translation>复原</translation>
    </message>
    <message>
        <source>Waiting for %1 to follow…</source>
        <translation>正在等待 %1 随之动作…</translation>
    </message>
    <message>
        <source>%1 is now %2. Did the right device act? Pass or Fail switches it back; so do two minutes without an answer.</source>
        <translation>%1 现为%2。动作的设备是否正确？单击“合格”或“不合格”后输出复原；两分钟内未作答也会复原。</translation>
    </message>
    <message>
        <source>Switched to %1, and confirmed by eye.</source>
        <translation>已切换为%1，经目视确认。</translation>
    </message>
    <message>
        <source>The module of that input is not online.</source>
        <translation>该输入所在的模块不在线。</translation>
    </message>
    <message>
        <source>Switched to %1 and back, and %2 followed both ways.</source>
        <translation>已切换为%1并复原，%2 两次均随之动作。</translation>
    </message>
    <message>
        <source>Switched to %1 and back. %2 followed, and did not return.</source>
        <translation>已切换为%1并复原。%2 随之动作，但未复原。</translation>
    </message>
    <message>
        <source>Switched to %1, and %2 did not follow.</source>
        <translation>已切换为%1，%2 未随之动作。</translation>
    </message>
    <message>
        <source>Confirm by</source>
        <translation>确认方式</translation>
    </message>
    <message>
        <source>Start counting</source>
        <translation>开始计数</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Simulate 100 pulses</source>
        <translation>仿真 100 个脉冲</translation>
    </message>
    <message>
        <source>Apply a known value, or measure it beside the sensor. Enter it with the tolerance, and press Compare.</source>
        <translation>施加已知值，或在传感器旁实测。输入该值和允差，然后单击“比较”。</translation>
    </message>
    <message>
        <source>Press Start counting, let a known quantity pass, enter it with the tolerance, and press Compare. The count is not reset.</source>
        <translation>单击“开始计数”，通过已知的量后，输入该量和允差，再单击“比较”。计数值不会复位。</translation>
    </message>
    <message>
        <source>Counted since the start: %1. Enter the quantity that has passed, and press Compare.</source>
        <translation>开始以来的计数：%1。请输入实际通过的量，然后单击“比较”。</translation>
    </message>
    <message>
        <source>Not compared: this module is not online.</source>
        <translation>未比较：此模块不在线。</translation>
    </message>
    <message>
        <source>These settings apply to this computer&apos;s communication with every station on the port; they do not change any module. Framing, format, sum, 600 baud and stations above 31 can be set in a module only with the vendor&apos;s software, whose protocol is not published.</source>
        <translation>这些参数用于本机与该串口上所有从站的通信，不改变任何模块。模块的帧格式、协议格式、和校验、600 波特率及大于 31 的站号只能用厂家软件设置，其协议未公开。</translation>
    </message>
    <message>
        <source>If this program stops feeding, the watchdog trips within %1 ms unless a PLC feeds it. %2</source>
        <translation>本程序停止喂狗后，如无 PLC 喂狗，看门狗将在 %1 ms 内超时。%2</translation>
    </message>
    <message>
        <source>Feeds at one third of the timeout, even after writes are locked again. The watchdog then cannot detect a stopped PLC.
%1</source>
        <translation>每隔超时时间的三分之一喂狗一次，重新锁定写入后仍继续。此时看门狗无法发现 PLC 停机。
%1</translation>
    </message>
    <message>
        <source>Not feeding. Waiting for the trip…</source>
        <translation>已停止喂狗，正在等待超时…</translation>
    </message>
    <message>
        <source>The watchdog test has no result. %1</source>
        <translation>看门狗测试没有结果。%1</translation>
    </message>
    <message>
        <source>Test the watchdog</source>
        <translation>测试看门狗</translation>
    </message>
    <message>
        <source>Let it trip</source>
        <translation>触发超时</translation>
    </message>
    <message>
        <source>This program is not feeding it now.</source>
        <translation>本程序当前未喂狗。</translation>
    </message>
    <message>
        <source>To continue, feed it and clear the trip.</source>
        <translation>如需继续，请恢复喂狗并清除超时状态。</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>In</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>For the ART %1. Viewing never changes a module.</source>
        <translation>适用于阿尔泰 %1。查看不会改变模块。</translation>
    </message>
    <message>
        <source>Remove %1 from the workspace, with tags, corrections, alarms and the results of checks? No module is changed.</source>
        <translation>是否从工作区删除 %1 及其位号、修正、报警和检查结果？模块本身不受影响。</translation>
    </message>
    <message>
        <source>%1 modules</source>
        <translation>%1 个模块</translation>
    </message>
    <message>
        <source>Group…</source>
        <translation>分组…</translation>
    </message>
    <message>
        <source>Copy settings…</source>
        <translation>复制设置…</translation>
    </message>
    <message>
        <source>Apply prepared…</source>
        <translation>应用预设…</translation>
    </message>
    <message>
        <source>Store for power-on…</source>
        <translation>存为上电配置…</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>立即备份</translation>
    </message>
    <message>
        <source>Save their calibration record…</source>
        <translation>保存校准记录…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>连接</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>删除…</translation>
    </message>
    <message>
        <source>Select modules to act on them: Ctrl+A for all.</source>
        <translation>请选择要操作的模块，Ctrl+A 全选。</translation>
    </message>
    <message>
        <source>Selected: %1</source>
        <translation>已选：%1</translation>
    </message>
    <message>
        <source>settings to apply</source>
        <translation>设置待应用</translation>
    </message>
    <message>
        <source>not stored</source>
        <translation>未存储</translation>
    </message>
    <message>
        <source>Not saved: these settings are lost at power-off. %1</source>
        <translation>未保存：这些设置会在断电时丢失。%1</translation>
    </message>
    <message>
        <source>offline, prepared</source>
        <translation>离线，已预设</translation>
    </message>
    <message>
        <source>The visible traces (%1)</source>
        <translation>可见的曲线（%1）</translation>
    </message>
    <message>
        <source>CSV format</source>
        <translation>CSV 格式</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>时区</translation>
    </message>
    <message>
        <source>Spreadsheet time format instead of ISO 8601</source>
        <translation>使用电子表格时间格式，而非 ISO 8601</translation>
    </message>
    <message>
        <source>Include the notes</source>
        <translation>包含备注</translation>
    </message>
    <message>
        <source>An empty field is scaled automatically.</source>
        <translation>留空则自动确定。</translation>
    </message>
    <message>
        <source>Monitor this soak</source>
        <translation>监视此次保温</translation>
    </message>
    <message>
        <source>Any change restarts the soak time.</source>
        <translation>任何更改都会使保温重新计时。</translation>
    </message>
    <message>
        <source>Finds, monitors and operates ART DAM I/O modules.</source>
        <translation>查找、监视和操作阿尔泰 DAM 系列 I/O 模块。</translation>
    </message>
    <message>
        <source>Changed on</source>
        <translation>更改时间</translation>
    </message>
    <message>
        <source>Uncorrected</source>
        <translation>模块示值</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>The module was not read: the prepared settings are used, and the rest come from its backup of %1.</source>
        <translation>未读取模块：设置取自预设配置，其余取自 %1 的备份。</translation>
    </message>
    <message>
        <source>Check it again. The result of %1 (%2) was recorded %3.</source>
        <translation>请重新检查。%1 的结果（%2）%3。</translation>
    </message>
    <message>
        <source>On</source>
        <comment>a pulse train</comment>
        <translation>运行</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>a pulse train</comment>
        <translation>停止</translation>
    </message>
    <message>
        <source>On</source>
        <comment>a flag</comment>
        <translation>是</translation>
    </message>
    <message>
        <source>Off</source>
        <comment>a flag</comment>
        <translation>否</translation>
    </message>
    <message>
        <source>is on</source>
        <comment>a relay</comment>
        <translation>吸合</translation>
    </message>
    <message>
        <source>is off</source>
        <comment>a relay</comment>
        <translation>释放</translation>
    </message>
    <message>
        <source>The points must have the same unit.</source>
        <translation>各测点的单位必须相同。</translation>
    </message>
    <message>
        <source>A resistance can be entered only for a Pt100, and this range is for a %1. Enter a temperature.</source>
        <translation>电阻值按 Pt100 换算，而当前量程用于 %1。请输入温度。</translation>
    </message>
    <message>
        <source>Capture now</source>
        <translation>立即取值</translation>
    </message>
    <message>
        <source>The watchdog has tripped. Before you continue, switch it off or feed it, and clear the trip.</source>
        <translation>看门狗已超时。继续之前，请将其禁用或开始喂狗，并清除超时状态。</translation>
    </message>
    <message>
        <source>The watchdog is off. Skip it if this cabinet does not use it. Otherwise enable it, feed it from here, and press Test.</source>
        <translation>看门狗未启用。如本机柜不使用看门狗，请跳过；否则请启用并由本机喂狗，然后单击“测试”。</translation>
    </message>
    <message>
        <source>Switched to %1; the expected device did not act.</source>
        <translation>已切换为%1，但对应设备未动作。</translation>
    </message>
    <message>
        <source>Observation</source>
        <translation>目视</translation>
    </message>
    <message>
        <source>The group of the selected modules (%1). Leave it empty for no group.</source>
        <translation>所选模块（%1）的分组，留空表示不分组：</translation>
    </message>
    <message>
        <source>captured as %1</source>
        <translation>采集时位号为 %1</translation>
    </message>
    <message>
        <source>%1 was not read, so its range and factors may have changed since.</source>
        <translation>未读取 %1，其量程和系数此后可能已更改。</translation>
    </message>
    <message>
        <source>It shares its register: read that, change only this bit, and write it back.</source>
        <translation>该测点与其他测点共用寄存器：先读出寄存器，只更改此位，再写回。</translation>
    </message>
    <message>
        <source>%1. The watchdog has tripped, and may not act again until that is cleared.</source>
        <translation>%1。看门狗已超时，清除之前可能不会再次动作。</translation>
    </message>
    <message>
        <source>These modules have settings that are not stored, and lose them at power-off: %1. To store them, select the modules in the Overview.</source>
        <translation>以下模块有尚未存为上电配置的设置，断电后将丢失：%1。如需保存，请在总览中选中这些模块。</translation>
    </message>
    <message>
        <source>Not calibrated: %1.</source>
        <translation>未校准：%1。</translation>
    </message>
    <message>
        <source>The settings were read from a simulated module.</source>
        <translation>配置读自仿真模块。</translation>
    </message>
    <message>
        <source>Caution: it has lost settings, or prepared ones are not applied yet.</source>
        <translation>注意：该模块有配置丢失，或预设配置尚未应用。</translation>
    </message>
    <message>
        <source>with another scale</source>
        <translation>换算系数不同</translation>
    </message>
    <message>
        <source>Spares, without a tag: %1</source>
        <translation>无位号的备用点：%1</translation>
    </message>
    <message>
        <source>%1, unless the watchdog is enabled. The watchdog is disabled now.</source>
        <translation>%1，除非启用看门狗。看门狗当前为禁用。</translation>
    </message>
    <message>
        <source>%1, %2 left</source>
        <translation>%1，剩余 %2</translation>
    </message>
    <message>
        <source>The trip has left the relays in their safe states. Switch them on the module&apos;s Live tab if they should be otherwise.</source>
        <translation>超时后各继电器处于安全值。如需其他状态，请在模块的“实时”页切换。</translation>
    </message>
    <message>
        <source>%1 was left %2 by a test that could not end. Switch it back first.</source>
        <translation>测试未能结束，%1 仍为%2。请先将其复原。</translation>
    </message>
    <message>
        <source>Make sure that it is safe. The test switches it %1, and then %2 again.</source>
        <translation>请确认现场安全。测试将其切换为%1，随后复原为%2。</translation>
    </message>
    <message>
        <source>The test has switched this output, and cannot switch it back meanwhile.</source>
        <translation>测试已切换此输出，目前无法复原。</translation>
    </message>
    <message>
        <source>Enter the tolerance as a number, or as a percentage of the reference.</source>
        <translation>请输入允差：数值，或标准值的百分比。</translation>
    </message>
    <message>
        <source>Enter the reference as a number.</source>
        <translation>请输入标准值的数值。</translation>
    </message>
    <message>
        <source>Install the package alsa-utils.</source>
        <translation>请安装 alsa-utils 软件包。</translation>
    </message>
    <message>
        <source>Check the computer&apos;s sound output.</source>
        <translation>请检查计算机的声音输出。</translation>
    </message>
    <message>
        <source>%1 is a folder. Salvage the file in it that is damaged.</source>
        <translation>%1 是文件夹。请修复其中已损坏的文件。</translation>
    </message>
    <message>
        <source>%1 is a file. For a new file each day or week, name a folder.</source>
        <translation>%1 是文件。若要每天或每周新建文件，请指定文件夹。</translation>
    </message>
    <message>
        <source>Recording continues in a new file.</source>
        <translation>记录将在新文件中继续。</translation>
    </message>
    <message>
        <source>%1 is a folder that holds no daily or weekly recording.</source>
        <translation>文件夹 %1 中没有按天或按周的记录。</translation>
    </message>
    <message>
        <source>The rest of it is not forwarded.</source>
        <translation>其余部分不予转发。</translation>
    </message>
    <message>
        <source>The server&apos;s URL must start with http:// or https://, as in %1.</source>
        <translation>服务器 URL 必须以 http:// 或 https:// 开头，例如 %1。</translation>
    </message>
    <message>
        <source>A URL is stored and shown, so it must hold no password. Put the token, or USER:PASSWORD, into a token file or into %1.</source>
        <translation>URL 会被保存和显示，因此不能包含密码。请将令牌或“用户名:密码”放入令牌文件或 %1。</translation>
    </message>
    <message>
        <source>Times are sent in nanoseconds. Remove &quot;precision&quot; from the URL.</source>
        <translation>时间以纳秒发送。请从 URL 中删除“precision”。</translation>
    </message>
    <message>
        <source>Check the token, and that it may write there.</source>
        <translation>请检查令牌及其写入权限。</translation>
    </message>
    <message>
        <source>Check the URL. The server may also refuse times that are older than it keeps.</source>
        <translation>请检查 URL。服务器也可能拒绝早于其保留期限的时间。</translation>
    </message>
    <message>
        <source>A redirection is not followed. Name the URL that takes the writes.</source>
        <translation>本程序不跟随重定向。请填写接收写入的 URL。</translation>
    </message>
    <message>
        <source>Check the URL, and that the database or bucket exists.</source>
        <translation>请检查 URL，并确认数据库或存储桶已存在。</translation>
    </message>
    <message>
        <source>%1 must hold the token alone, on one line.</source>
        <translation>%1 只能包含令牌，且只占一行。</translation>
    </message>
    <message>
        <source>%1 holds no certificate in PEM form.</source>
        <translation>%1 中没有 PEM 格式的证书。</translation>
    </message>
    <message>
        <source>The token goes to %1 unencrypted. Use https:// if the server allows it.</source>
        <translation>令牌将以明文发送到 %1。如果服务器支持，请使用 https://。</translation>
    </message>
    <message>
        <source>The certificate of %1 is not trusted: %2. If the plant has its own authority, name that authority&apos;s certificate.</source>
        <translation>%1 的证书不受信任：%2。如果工厂有自己的证书颁发机构，请指定该机构的证书。</translation>
    </message>
    <message>
        <source>%1 cannot be reached: %2.</source>
        <translation>无法连接 %1：%2。</translation>
    </message>
    <message>
        <source>it does not answer</source>
        <translation>无应答</translation>
    </message>
    <message>
        <source>%1 answers with a web page. Name the URL that takes the writes.</source>
        <translation>%1 返回了网页。请填写接收写入的 URL。</translation>
    </message>
    <message>
        <source>%1 answers %2.</source>
        <translation>%1 返回 %2。</translation>
    </message>
    <message>
        <source>%1 answers %2: %3.</source>
        <translation>%1 返回 %2：%3。</translation>
    </message>
    <message>
        <source>Old files are kept, as they have not been forwarded yet. If that server is no longer wanted, delete %1.</source>
        <translation>旧文件尚未转发，因此予以保留。如果不再使用该服务器，请删除 %1。</translation>
    </message>
    <message>
        <source>%1 is past the limit, and cannot be deleted.</source>
        <translation>%1 已超出保留限额，但无法删除。</translation>
    </message>
    <message>
        <source>%1 was deleted to keep within %2 MB, before all of it was forwarded.</source>
        <translation>为不超过 %2 MB，%1 在全部转发之前已被删除。</translation>
    </message>
    <message>
        <source>The files in %1 have changed. Open it again.</source>
        <translation>%1 中的文件已更改。请重新打开。</translation>
    </message>
    <message>
        <source>It is left out.</source>
        <translation>已略去该文件。</translation>
    </message>
    <message>
        <source>%1 is left out, as it does not fit between the other files. The clock may have been wrong. It can be opened by itself.</source>
        <translation>%1 与前后文件不衔接，已略去。当时的时钟可能有误。该文件可单独打开。</translation>
    </message>
    <message>
        <source>The clock was set back before %1 began. The last %2 of the file before it are left out; that file can be opened by itself.</source>
        <translation>%1 开始之前时钟被回调。前一个文件的最后 %2 已略去；该文件可单独打开。</translation>
    </message>
    <message>
        <source>Part of the recording may be missing.</source>
        <translation>记录可能有部分缺失。</translation>
    </message>
    <message>
        <source>The alarm&apos;s program %1 could not be started: %2.</source>
        <translation>无法启动报警程序 %1：%2。</translation>
    </message>
    <message>
        <source>The alarm&apos;s program %1 did not end in time, and was stopped.</source>
        <translation>报警程序 %1 未按时结束，已被终止。</translation>
    </message>
    <message>
        <source>The alarm&apos;s program %1 failed with the code %2.</source>
        <translation>报警程序 %1 运行失败，退出码为 %2。</translation>
    </message>
    <message>
        <source>%1 is not a program that can be run. Give its whole path, without arguments.</source>
        <translation>%1 不是可运行的程序。请填写其完整路径，不带参数。</translation>
    </message>
    <message>
        <source>%1. It chatters, so it stays raised until it has been normal for a minute.</source>
        <translation>%1。该报警反复触发，将保持到持续正常一分钟为止。</translation>
    </message>
    <message>
        <source>%1. Repeats while it chattered: %2.</source>
        <translation>%1。反复触发的次数：%2。</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>%1, not allowed</source>
        <translation>%1，未允许</translation>
    </message>
    <message>
        <source>Chattering</source>
        <translation>反复触发</translation>
    </message>
    <message>
        <source>Chattering, acknowledged</source>
        <translation>反复触发，已确认</translation>
    </message>
    <message>
        <source>Waiting until first normal</source>
        <translation>等待首次正常</translation>
    </message>
    <message>
        <source>Allow programs…</source>
        <translation>允许运行程序…</translation>
    </message>
    <message>
        <source>Allow programs</source>
        <translation>允许运行程序</translation>
    </message>
    <message>
        <source>This workspace&apos;s alarms name these programs. They would run with your rights, so allow them only if you know what they do.</source>
        <translation>此工作区的报警指定了以下程序。它们将以您的权限运行，请仅在了解其作用时允许。</translation>
    </message>
    <message>
        <source>Allow</source>
        <translation>允许</translation>
    </message>
    <message>
        <source>Recording continues in %1, after a marked gap.</source>
        <translation>记录已在 %1 中继续，缺口已标出。</translation>
    </message>
    <message>
        <source>The alarms have kept their states.</source>
        <translation>各报警保持原有状态。</translation>
    </message>
    <message>
        <source>The workspace has its unsaved changes.</source>
        <translation>工作区中未保存的更改已恢复。</translation>
    </message>
    <message>
        <source>Feeding has not started again.</source>
        <translation>喂狗未重新开始。</translation>
    </message>
    <message>
        <source>The program was ended by the system.</source>
        <translation>程序上次被系统结束。</translation>
    </message>
    <message>
        <source>The program did not end properly.</source>
        <translation>程序上次未正常结束。</translation>
    </message>
    <message>
        <source>The alarm cannot sound. %1</source>
        <translation>无法发出报警声。%1</translation>
    </message>
    <message>
        <source>Forwarding: stopped</source>
        <translation>转发：已停止</translation>
    </message>
    <message>
        <source>Forwarding: waiting</source>
        <translation>转发：等待中</translation>
    </message>
    <message>
        <source>Forwarding: up to date</source>
        <translation>转发：已同步</translation>
    </message>
    <message>
        <source>Forwarding…</source>
        <translation>正在转发…</translation>
    </message>
    <message>
        <source>%1 has taken nothing yet.</source>
        <translation>%1 尚未接收任何读数。</translation>
    </message>
    <message>
        <source>%1 has taken the readings up to %2.</source>
        <translation>%1 已接收截至 %2 的读数。</translation>
    </message>
    <message>
        <source>This workspace&apos;s alarms name programs, which do not run until you allow them.</source>
        <translation>此工作区的报警指定了程序，经您允许后才会运行。</translation>
    </message>
    <message>
        <source>A workspace to open instead of the last one, or a recording.</source>
        <translation>要打开的工作区（代替上次的工作区），或一份记录。</translation>
    </message>
    <message>
        <source>%1 is not executable.</source>
        <translation>%1 没有执行权限。</translation>
    </message>
    <message>
        <source>The server does not have all of it yet.</source>
        <translation>服务器尚未收到全部读数。</translation>
    </message>
    <message>
        <source>Caution: %1 is not stored, so a power cycle may change this scaling.</source>
        <translation>注意：%1 尚未存储，重新上电后此换算关系可能改变。</translation>
    </message>
    <message>
        <source>Caution: its present value, %1, is not stored for power-on.</source>
        <translation>注意：当前值（%1）尚未存储为上电设置。</translation>
    </message>
    <message>
        <source>The other points of %1 have the addresses and scalings listed for %2, with the tags of their own channels.</source>
        <translation>%1 其余测点的地址和换算关系与 %2 所列相同，位号以本模块的通道为准。</translation>
    </message>
    <message>
        <source>After a reboot, write the same to %1 as to %2.</source>
        <translation>重启后，向 %1 写入的内容与 %2 相同。</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <comment>an alarm, and what became of it</comment>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>It was removed while it was raised.</source>
        <translation>该报警在报警期间被删除。</translation>
    </message>
    <message>
        <source>It is still raised, but no longer runs %1.</source>
        <translation>该报警仍在触发，但不再运行 %1。</translation>
    </message>
    <message>
        <source>The alarm limit of %1 is now: %2. Before: %3.</source>
        <translation>%1 的报警限值现为：%2。此前：%3。</translation>
    </message>
    <message>
        <source>As its other alarms</source>
        <translation>同该模块的其他报警</translation>
    </message>
    <message>
        <source>alarm</source>
        <comment>a module&apos;s state</comment>
        <translation>报警</translation>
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
    <name>dam::AlarmPrograms</name>
    <message>
        <source>The alarm&apos;s program %1 was not run, as it has not been allowed on this computer.</source>
        <translation>报警程序 %1 未在本机获得允许，因此没有运行。</translation>
    </message>
    <message>
        <source>Alarms for which no program was run: %1.</source>
        <translation>未运行程序的报警数：%1。</translation>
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
    <name>dam::BackgroundForwarder</name>
    <message>
        <source>Forwarding has stopped. %1 The recording keeps the readings.</source>
        <translation>转发已停止。%1 读数仍保存在记录中。</translation>
    </message>
    <message>
        <source>%1 does not have all readings yet. They are sent when this recording is continued, or by damctl forward.</source>
        <translation>%1 尚未收到全部读数。续写此记录或运行 damctl forward 时会补发。</translation>
    </message>
</context>
<context>
    <name>dam::Commissioning</name>
    <message>
        <source>Row %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Waiting for a module at %1.</source>
        <translation>正在等待 %1 处的模块。</translation>
    </message>
    <message>
        <source>Waiting for the last modules to appear at their new addresses.</source>
        <translation>正在等待最后几个模块出现在新地址。</translation>
    </message>
    <message>
        <source>The plan has no open row for %1. Plug in the next module.</source>
        <translation>计划中没有适用于 %1 的未完成行。请接入下一个模块。</translation>
    </message>
    <message>
        <source>This module is &quot;%1&quot; already. Plug in the next one.</source>
        <translation>此模块已设置为“%1”。请接入下一个模块。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written. Power-cycle it, then plug in the next module.</source>
        <translation>“%1”已写入。请将其重新上电，然后接入下一个模块。</translation>
    </message>
    <message>
        <source>Skipped %1. Plug in the next module.</source>
        <translation>已跳过 %1。请接入下一个模块。</translation>
    </message>
    <message>
        <source>It took its address at once, so no power cycle was seen.</source>
        <translation>模块立即启用了新地址，因此未检测到重新上电。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; should appear at %2, but %3 answers there.</source>
        <translation>“%1”应出现在 %2，但该地址应答的是 %3。</translation>
    </message>
    <message>
        <source>It keeps the shared address, so no power cycle was seen.</source>
        <translation>模块沿用公共地址，因此未检测到重新上电。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is written, and shares %2 with the next module until you power-cycle it.</source>
        <translation>“%1”已写入，重新上电之前与下一个模块共用 %2。</translation>
    </message>
    <message>
        <source>Two modules seem to share %1: %2 and %3 answer in turn. Leave only one connected, and start again.</source>
        <translation>可能有两个模块共用 %1：%2 和 %3 交替应答。请只保留一个，然后重新开始。</translation>
    </message>
    <message>
        <source>No module was found for %1 s. Run it again to continue.</source>
        <translation>%1 秒内未找到模块。再次运行即可继续。</translation>
    </message>
    <message>
        <source>Stopped. Run it again to continue.</source>
        <translation>已停止。再次运行即可继续。</translation>
    </message>
    <message>
        <source>Run it again to continue.</source>
        <translation>再次运行即可继续。</translation>
    </message>
    <message>
        <source>This module does not report its model, and seems to be a %1. Specify the model to continue.</source>
        <translation>此模块未提供型号，可能是 %1。请指定型号后继续。</translation>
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
        <translation>本程序已关闭与模块的连接，喂狗随之停止，且不会自动恢复。</translation>
    </message>
    <message>
        <source>Alarms lose their states at a restart.</source>
        <translation>重启后报警状态将丢失。</translation>
    </message>
</context>
<context>
    <name>dam::Forwarder</name>
    <message>
        <source>%1 takes readings again, after %2. Those in between are sent now.</source>
        <translation>%1 在中断 %2 后恢复接收。正在补发其间的读数。</translation>
    </message>
    <message>
        <source>The recording keeps the readings, and sending is tried again.</source>
        <translation>读数仍保存在记录中，稍后将重试发送。</translation>
    </message>
    <message>
        <source>The next run sends these readings again.</source>
        <translation>下次运行时会重新发送这些读数。</translation>
    </message>
    <message>
        <source>Forwarding continues with the next file.</source>
        <translation>转发将从下一个文件继续。</translation>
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
        <source>No answer from station %1; station %2 answered instead. Check the modules&apos; addresses.</source>
        <translation>站 %1 无应答，应答的是站 %2。请检查各模块的地址。</translation>
    </message>
    <message>
        <source>No answer from station %1 at %2. Check the 24 V supply, the T/R+ and T/R- wires, that no strap joins M to PG, and that switch C2 is ON. Then scan the port in all settings. If it answers at times, raise the pause after a reply.</source>
        <translation>站 %1 在 %2 下无应答。请检查 24 V 电源及 T/R+、T/R- 接线，确认 M 与 PG 之间没有短接线，且拨码开关 C2 为 ON。然后用全部参数扫描该串口。如应答时有时无，请加大应答后的间隔。</translation>
    </message>
    <message>
        <source>Another master, possibly a PLC, is already active on %1. RS-485 allows one master: stop the other, or both will get errors.</source>
        <translation>%1 上已有另一主站（可能是 PLC）在通信。RS-485 只允许一个主站：请停止另一主站，否则双方都会出错。</translation>
    </message>
    <message>
        <source>No complete reply from station %1 at %2, only stray bytes. Check the serial settings and the wiring.</source>
        <translation>站 %1 在 %2 下没有完整的应答，只收到杂散字节。请检查串口参数和接线。</translation>
    </message>
    <message>
        <source>The serial port %1 is no longer present. Plug the adapter in again.</source>
        <translation>串口 %1 已不存在。请重新插入转换器。</translation>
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
        <source>The other end closed the connection. It may have restarted, or another program may hold its only connection.</source>
        <translation>对方关闭了连接。模块可能已重启，或其唯一的连接被其他程序占用。</translation>
    </message>
    <message>
        <source>No answer: %1. Check the cable, and that this computer has an address in the module&apos;s subnet.</source>
        <translation>无应答：%1。请检查网线，以及本机是否有模块所在子网的地址。</translation>
    </message>
    <message>
        <source>The reply was garbled or cut short, and was discarded.</source>
        <translation>应答错误或不完整，已丢弃。</translation>
    </message>
    <message>
        <source>Something answers, but it is not Modbus TCP. Check the address and the port (502 from the factory).</source>
        <translation>有设备应答，但不是 Modbus TCP。请检查地址和端口（出厂为 502）。</translation>
    </message>
    <message>
        <source>No answer within %1 ms. The wait was ended because the watchdog had to be fed.</source>
        <translation>%1 ms 内无应答。因需要喂看门狗，已结束等待。</translation>
    </message>
    <message>
        <source>This computer has no free sockets, so no connection was tried. %1</source>
        <translation>本机没有空闲的套接字，未尝试连接。%1</translation>
    </message>
    <message>
        <source>The host &quot;%1&quot; was not found. Check the name, or enter an IP address.</source>
        <translation>未找到主机“%1”。请检查名称，或输入 IP 地址。</translation>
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
        <translation>无法按参数 %2 打开串口 %1：%3。</translation>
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
        <translation>串口 %1 被占用。请关闭占用该串口的程序。</translation>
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
        <translation>%1 位于网络共享中。网络中断或被其他计算机同时打开都可能损坏文件。建议记录在本机，再将副本保存到共享位置。</translation>
    </message>
    <message>
        <source>, </source>
        <translation>，</translation>
    </message>
    <message>
        <source>The limits or the soak that this file has for %1 still apply, and a report will use them. No alarm monitors them. Rules that you set replace them.</source>
        <translation>此文件中 %1 的限值或保温要求仍然有效，报告将据此判定，但没有报警对其监视。新设置的规则会取代原有规则。</translation>
    </message>
    <message>
        <source>The disk was too slow. Polls and events that are not in the recording: %1.</source>
        <translation>磁盘速度过慢。未能写入记录的轮询和事件：%1。</translation>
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
        <translation>未找到任何设备。</translation>
    </message>
    <message>
        <source>Searched %1 on port %2. Addresses tried: %3 (refused: %4, no answer: %5, not Modbus: %6).</source>
        <translation>已在端口 %2 上搜索 %1。尝试了 %3 个地址（拒绝 %4，无应答 %5，非 Modbus %6）。</translation>
    </message>
    <message>
        <source>Something answered for station %1, but not in these settings.</source>
        <translation>站 %1 有应答，但参数不符。</translation>
    </message>
    <message>
        <source>Searched %1, stations %2 to %3, %4.</source>
        <translation>已搜索 %1 的站 %2 至 %3，%4。</translation>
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
        <translation>本工作区的模块正在使用 %1。用全部参数扫描期间必须暂停这些模块。</translation>
    </message>
    <message>
        <source>Check the 24 V supply, remove any strap between M and PG, swap T/R+ and T/R-, or try stations up to 255. To restore the factory settings, power the module on with switch C2 OFF, then set C2 back to ON.</source>
        <translation>请检查 24 V 电源，拆除 M 与 PG 之间的短接线，对调 T/R+ 和 T/R-，或将站号范围扩大到 255。如需恢复出厂设置，请将拨码开关 C2 拨到 OFF 后上电，再将 C2 拨回 ON。</translation>
    </message>
    <message>
        <source>Check the 24 V supply, the T/R+ and T/R- wires, and that no strap joins M to PG. Then scan in all settings.</source>
        <translation>请检查 24 V 电源、T/R+ 和 T/R- 接线，确认 M 与 PG 之间没有短接线。然后用全部参数扫描。</translation>
    </message>
    <message>
        <source>Busy, or a gateway whose module does not answer: %1.</source>
        <translation>正忙，或是网关后的模块没有应答：%1 个。</translation>
    </message>
    <message>
        <source>This computer has no route to %1, so nothing was tried. It needs an address in that subnet, on an adapter that is switched on.</source>
        <translation>本机没有到 %1 的路由，因此未扫描。需在已启用的网卡上配置该子网的地址。</translation>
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
        <translation>新模块的地址为 192.168.2.80，本机需有 192.168.2.0/24 内的地址才能访问。</translation>
    </message>
    <message>
        <source>Otherwise:</source>
        <translation>否则：</translation>
    </message>
    <message>
        <source>Check the module&apos;s power and cable, and the port.</source>
        <translation>请检查模块的电源、网线以及端口。</translation>
    </message>
    <message>
        <source>The scan pauses at intervals, so that this computer&apos;s ARP table does not fill up.</source>
        <translation>扫描会间歇暂停，以免本机 ARP 表被占满。</translation>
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
        <translation>看门狗已超时。</translation>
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
        <source>unknown</source>
        <translation>未知</translation>
    </message>
    <message>
        <source>The watchdog was switched off while this program feeds it: %1.</source>
        <translation>本程序喂狗期间，看门狗被禁用：%1。</translation>
    </message>
    <message>
        <source>Acknowledged: %1</source>
        <translation>已确认：%1</translation>
    </message>
    <message>
        <source>Feeding could not start, and is tried again. %1</source>
        <translation>未能开始喂狗，将重试。%1</translation>
    </message>
    <message>
        <source>Correction of %1: %2. Before: %3. A PLC does not see it.</source>
        <translation>%1 的修正：%2。原为：%3。修正对 PLC 无效。</translation>
    </message>
    <message>
        <source>A different module answers now: MAC %1 instead of %2.</source>
        <translation>现在应答的是另一模块：MAC 为 %1，而非 %2。</translation>
    </message>
    <message>
        <source>The correction of %1 is not applied: it was made with other compatibility settings.</source>
        <translation>%1 的修正未应用：该修正是在其他兼容性设置下得出的。</translation>
    </message>
    <message>
        <source>The correction of %1 is not applied: it was made with another range or other calibration factors.</source>
        <translation>%1 的修正未应用：该修正是在其他量程或校准系数下得出的。</translation>
    </message>
    <message>
        <source>The module came back with different settings: %1.</source>
        <translation>模块恢复在线后设置有变化：%1。</translation>
    </message>
    <message>
        <source>Counter alarm: %1 has reached %2, and the module has switched %3 on.</source>
        <translation>计数器报警：%1 已达到 %2，模块已使 %3 导通。</translation>
    </message>
    <message>
        <source>The counter alarm on %1 has ended.</source>
        <translation>%1 的计数器报警已结束。</translation>
    </message>
    <message>
        <source>The total before: %1.</source>
        <translation>此前的累计值：%1。</translation>
    </message>
    <message>
        <source>The pulse train of %1 stopped with the relay closed, and the relay is still closed.</source>
        <translation>%1 的脉冲输出停止时继电器处于吸合状态，目前仍为吸合。</translation>
    </message>
    <message>
        <source>It is being timed already. Stop that first.</source>
        <translation>定时输出正在进行，请先停止。</translation>
    </message>
    <message>
        <source>Timed output: %1</source>
        <translation>定时输出：%1</translation>
    </message>
    <message>
        <source>Feeding was started again during the test.</source>
        <translation>测试期间喂狗被重新启动。</translation>
    </message>
    <message>
        <source>Watchdog test: %1</source>
        <translation>看门狗测试：%1</translation>
    </message>
    <message>
        <source>Something else switched it back early: a watchdog&apos;s trip, a power cycle or another program.</source>
        <translation>输出被提前复原，原因可能是看门狗超时、重新上电或其他程序。</translation>
    </message>
    <message>
        <source>Renamed from %1.</source>
        <translation>原名称为 %1。</translation>
    </message>
</context>
<context>
    <name>dam::WatchdogFeeder</name>
    <message>
        <source>A %1 has no watchdog to feed.</source>
        <translation>%1 没有看门狗，无需喂狗。</translation>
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
        <translation>喂狗延误：在看门狗超时时间 %1 ms 内未得到确认。如看门狗已启用，可能已超时。</translation>
    </message>
    <message>
        <source>The module refused a feed of its watchdog. %1</source>
        <translation>模块拒绝了喂看门狗的请求。%1</translation>
    </message>
    <message>
        <source>A watchdog timeout of %1 ms is too short for this computer to feed reliably. It must be at least %2 ms.</source>
        <translation>看门狗超时时间 %1 ms 过短，本机无法可靠喂狗。至少应为 %2 ms。</translation>
    </message>
    <message>
        <source>A watchdog timeout of %1 ms is too short for this connection, whose round trip takes %2 ms. To allow for one lost reply it must be at least %3 ms.</source>
        <translation>看门狗超时时间 %1 ms 对此连接过短（往返时间为 %2 ms）。为容许丢失一次应答，至少应为 %3 ms。</translation>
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
        <translation>数量必须为 1 至 %1，而不是 %2。</translation>
    </message>
    <message>
        <source>There is no model &quot;%1&quot;. The models are %2.</source>
        <translation>没有型号“%1”。型号有 %2。</translation>
    </message>
    <message>
        <source>The modules do not fit between port %1 and port 65535.</source>
        <translation>端口 %1 至 65535 不足以容纳这些模块。</translation>
    </message>
    <message>
        <source>A bus has room for 256 stations.</source>
        <translation>一条总线最多 256 个站。</translation>
    </message>
    <message>
        <source>Cannot make the serial line that a simulated DAM-3708 needs.</source>
        <translation>无法创建仿真 DAM-3708 所需的串行线路。</translation>
    </message>
    <message>
        <source>%1 is outside 127.0.0.0/8.</source>
        <translation>%1 不在 127.0.0.0/8 内。</translation>
    </message>
    <message>
        <source>Cannot listen on %1:%2: %3.</source>
        <translation>无法在 %1:%2 上监听：%3。</translation>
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
        <translation>请在系统提示中授予管理员权限…</translation>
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
        <source>%1 is not an Ethernet adapter, so no module can be plugged into it.</source>
        <translation>%1 不是以太网网卡，无法接入模块。</translation>
    </message>
    <message>
        <source>%1 is in the subnet of %2.</source>
        <translation>%1 与 %2 在同一子网。</translation>
    </message>
    <message>
        <source>Add the address manually</source>
        <translation>手动添加地址</translation>
    </message>
    <message>
        <source>Add manually…</source>
        <translation>手动添加…</translation>
    </message>
    <message>
        <source>%1 has no address in the subnet of %2. With administrator rights it gets a temporary one, such as %3, for this job only. Its own settings and DHCP are not changed.</source>
        <translation>%1 在 %2 所在子网中没有地址。使用管理员权限可添加临时地址（如 %3），仅用于本次操作。网卡原有的设置和 DHCP 不变。</translation>
    </message>
    <message>
        <source>The temporary address %1 is removed when this job ends.</source>
        <translation>本次操作结束后将删除临时地址 %1。</translation>
    </message>
    <message>
        <source>Without administrator rights, two modules at one address are not detected, and a swapped module may not be found for up to a minute.</source>
        <translation>没有管理员权限时，无法发现两个模块共用一个地址；更换模块后，可能最多一分钟内找不到新模块。</translation>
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
        <source>Alarm when</source>
        <translation>报警状态</translation>
    </message>
    <message>
        <source>On</source>
        <translation>接通</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>断开</translation>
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
        <translation>请输入下限、上限或两者（下限须低于上限）。</translation>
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
    <message>
        <source>Monitor</source>
        <translation>监视对象</translation>
    </message>
    <message>
        <source>The alarm clears only when the value is back inside its limit by this amount.</source>
        <translation>数值回到限值以内且超过此差值后，报警才恢复。</translation>
    </message>
    <message>
        <source>The alarm is raised only after the limit has been exceeded for this time.</source>
        <translation>超限持续达到此时间后才报警。</translation>
    </message>
    <message>
        <source>Wait until it has first been normal</source>
        <translation>首次正常后才开始报警</translation>
    </message>
    <message>
        <source>Sound until it is acknowledged</source>
        <translation>发出声音直到确认</translation>
    </message>
    <message>
        <source>Run a program</source>
        <translation>运行程序</translation>
    </message>
    <message>
        <source>For a cold start: after each start of monitoring, no alarm is raised until the value has once been inside its limit.</source>
        <translation>用于冷态启动：每次开始监视后，数值首次进入限值以内之前不报警。</translation>
    </message>
    <message>
        <source>The alarm cannot sound. %1</source>
        <translation>无法发出报警声。%1</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Edit the alarm</source>
        <translation>编辑报警</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>It runs when the alarm is raised and when that ends, and gets the details on its standard input.</source>
        <translation>报警触发和结束时各运行一次，详细信息通过标准输入传入。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Alarms</name>
    <message>
        <source>Alarms that are raised now (%1) will no longer be monitored.</source>
        <translation>当前正在触发的报警（%1 个）将不再受监视。</translation>
    </message>
    <message>
        <source>Alarms will no longer sound or run their programs.</source>
        <translation>报警将不再发出声音或运行程序。</translation>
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
        <source>Correct the marked fields.</source>
        <translation>请改正标出的字段。</translation>
    </message>
    <message>
        <source>Remove all prepared settings of this module?</source>
        <translation>是否删除此模块的全部预设配置？</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Settings are lost at power-off unless they are stored under Settings.</source>
        <translation>设置如未在“设置”页存为上电配置，断电后将丢失。</translation>
    </message>
    <message>
        <source>Prepared in the workspace, for when the module arrives: %1</source>
        <translation>已在工作区中预设，待模块接入后应用：%1</translation>
    </message>
    <message>
        <source>The module has not answered yet. Settings entered now are kept for when it arrives.</source>
        <translation>模块尚未应答。现在输入的设置将保留，待模块接入后应用。</translation>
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
        <translation>通信地址</translation>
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
        <translation>该位置没有可供比较的历次巡检结果。</translation>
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
        <source>All of the workspace (%1). Disconnected modules are connected briefly.</source>
        <translation>工作区的全部模块（%1）。已断开的模块将短暂连接。</translation>
    </message>
    <message>
        <source>The workspace has no modules. Enter a range to search.</source>
        <translation>工作区中没有模块。请输入搜索范围。</translation>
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
        <translation>看门狗原为启用时一并启用</translation>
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
    <message>
        <source>Source</source>
        <translation>来源</translation>
    </message>
    <message>
        <source>Other value</source>
        <translation>对比值</translation>
    </message>
    <message>
        <source>On restore</source>
        <translation>恢复时</translation>
    </message>
    <message>
        <source>A backup is taken automatically when the module first answers, and before and after each change.</source>
        <translation>模块首次应答时以及每次更改前后都会自动备份。</translation>
    </message>
</context>
<context>
    <name>dam::ui::CheckCard</name>
    <message>
        <source>Wiring…</source>
        <translation>接线…</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Skips the points that are selected in the list.</source>
        <translation>跳过列表中所选的测点。</translation>
    </message>
    <message>
        <source>Writes are locked, so nothing was sent.</source>
        <translation>写入已锁定，未发送任何内容。</translation>
    </message>
    <message>
        <source>Unlock this module</source>
        <translation>解锁此模块</translation>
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
        <source>The module is not online. Wait for it, or skip the point.</source>
        <translation>模块不在线。请等待，或跳过此测点。</translation>
    </message>
    <message>
        <source>This point has not passed its test. The sheet will say that you judged it by hand.</source>
        <translation>此测点尚未通过测试。检查表中将注明为人工判定。</translation>
    </message>
    <message>
        <source>Loop check of %1: %2. %3</source>
        <translation>%1 的回路检查：%2。%3</translation>
    </message>
    <message>
        <source>Pass without the test</source>
        <translation>人工判为合格</translation>
    </message>
    <message>
        <source>Changed by hand from: %1. %2</source>
        <translation>人工改判，原结果：%1。%2</translation>
    </message>
    <message>
        <source>Change this point&apos;s result without a new test? The sheet will say:</source>
        <translation>不重新测试而更改该测点的结果？检查表中将注明：</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>更改</translation>
    </message>
</context>
<context>
    <name>dam::ui::CheckStep</name>
    <message>
        <source>Judged by hand, without the test.</source>
        <translation>人工判定，未经测试。</translation>
    </message>
</context>
<context>
    <name>dam::ui::CommissionDialog</name>
    <message>
        <source>Ask before each module</source>
        <translation>每个模块都先询问</translation>
    </message>
    <message>
        <source>Enable the templates&apos; watchdogs</source>
        <translation>启用模板中的看门狗</translation>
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
        <translation>打开含 name、model、ip、mask 和 gateway 列的 CSV 文件，或直接输入计划。模板是备份文件，其中的设置将写入模块。</translation>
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
        <translation>单击“开始”，然后逐个接入模块。</translation>
    </message>
    <message>
        <source>Start over</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Setting up &quot;%1&quot;…</source>
        <translation>正在设置“%1”…</translation>
    </message>
    <message>
        <source>Set it up</source>
        <translation>设置此模块</translation>
    </message>
    <message>
        <source>Every row is done.</source>
        <translation>所有行均已完成。</translation>
    </message>
    <message>
        <source>The as-built table is in %1.csv and .pdf.</source>
        <translation>竣工清单已保存为 %1.csv 和 .pdf。</translation>
    </message>
    <message>
        <source>Add them to the workspace</source>
        <translation>加入工作区</translation>
    </message>
    <message>
        <source>The plan has edits that are not saved.</source>
        <translation>计划中有尚未保存的修改。</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>放弃修改</translation>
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
        <source>The plan&apos;s addresses are free</source>
        <translation>计划中的地址均空闲</translation>
    </message>
    <message>
        <source>Auto-detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Address of new modules</source>
        <translation>新模块的地址</translation>
    </message>
    <message>
        <source>Clear the progress of this plan? The modules keep their settings.</source>
        <translation>是否清除此计划的进度？各模块的设置保持不变。</translation>
    </message>
    <message>
        <source>The module does not report its model. Continue only if its label says %1.</source>
        <translation>模块未提供型号。确认铭牌为 %1 后方可继续。</translation>
    </message>
    <message>
        <source>Run it again to finish the job.</source>
        <translation>再次运行即可完成。</translation>
    </message>
    <message>
        <source>Every row is written. Modules that this computer cannot reach were not confirmed at their new addresses.</source>
        <translation>所有行均已写入。本机无法访问的模块未能在新地址上确认。</translation>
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
    <name>dam::ui::CorrectionDialog</name>
    <message>
        <source>Low reading</source>
        <translation>低点读数</translation>
    </message>
    <message>
        <source>Low true value</source>
        <translation>低点标准值</translation>
    </message>
    <message>
        <source>High reading</source>
        <translation>高点读数</translation>
    </message>
    <message>
        <source>High true value</source>
        <translation>高点标准值</translation>
    </message>
    <message>
        <source>What the module read, and what it should have read, in °C. One pair gives an offset. Empty fields remove the correction.</source>
        <translation>输入模块示值及对应的标准值，单位 °C。只填一组时仅修正偏移。全部留空则删除修正。</translation>
    </message>
    <message>
        <source>Correction of %1</source>
        <translation>%1 的修正</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>设定</translation>
    </message>
    <message>
        <source>Each reading needs its true value, and both must be numbers.</source>
        <translation>每个读数都需要对应的标准值，且两者都必须是数字。</translation>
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
        <source>Mean</source>
        <translation>平均</translation>
    </message>
    <message>
        <source>Total of a count, across rollovers and resets</source>
        <translation>计数的累计值（回绕或复位后继续累计）</translation>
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
        <translation>测点</translation>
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
        <translation>请勾选要用的测点。</translation>
    </message>
    <message>
        <source>It is called %1.</source>
        <translation>名称为 %1。</translation>
    </message>
    <message>
        <source>Spread: the highest minus the lowest</source>
        <translation>极差：最大值减最小值</translation>
    </message>
    <message>
        <source>Difference: the first minus the second</source>
        <translation>差值：第一个减第二个</translation>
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
    <message>
        <source>ON means 0, and the lowest bit comes first. Follow the ON mark on the module; here ON is up.</source>
        <translation>ON 表示 0，低位在前。以模块上的 ON 标记为准；图中向上为 ON。</translation>
    </message>
</context>
<context>
    <name>dam::ui::DoctorDialog</name>
    <message>
        <source>Guesses</source>
        <translation>推定</translation>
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
        <source>What the module shows</source>
        <translation>模块的实际情况</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>重新检查</translation>
    </message>
    <message>
        <source>Save for a bug report…</source>
        <translation>保存问题报告…</translation>
    </message>
    <message>
        <source>This only reads. F1 gives a short procedure for each bench test.</source>
        <translation>此检查只读不写。按 F1 可查看台架试验的简要步骤。</translation>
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
        <translation>保存问题报告</translation>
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
        <translation>此次检查后模块停止应答，结果可能已过时。</translation>
    </message>
    <message>
        <source>Compatibility check of %1</source>
        <translation>%1 的兼容性检查</translation>
    </message>
    <message>
        <source>See the Compatibility tab: %1.</source>
        <translation>请见“兼容性”页：%1。</translation>
    </message>
    <message>
        <source>Guess</source>
        <translation>推定</translation>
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
        <source>The workspace could not be kept for the next start. Save it in another place?</source>
        <translation>无法保留工作区供下次启动使用。是否保存到其他位置？</translation>
    </message>
    <message>
        <source>The program was ended before its workspace was saved. The changes are in %1.</source>
        <translation>程序在保存工作区之前被终止。更改保存在 %1 中。</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was opened.</source>
        <translation>%1 打开后已被其他程序更改。</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>覆盖</translation>
    </message>
</context>
<context>
    <name>dam::ui::Draft</name>
    <message>
        <source>Allowed: %1.</source>
        <translation>允许值：%1。</translation>
    </message>
    <message>
        <source>0 to %1</source>
        <translation>0 至 %1</translation>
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
        <translation>放弃修改</translation>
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
    <message>
        <source>File 0 holds this module&apos;s identity and calibration.</source>
        <translation>文件 0 保存此模块的标识和校准数据。</translation>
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
        <source>Set and store…</source>
        <translation>设置并存储…</translation>
    </message>
    <message>
        <source>Expert: the module&apos;s own factors</source>
        <translation>专家：模块内部系数</translation>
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
        <source>Write protection (%1): %2</source>
        <translation>写保护（%1）：%2</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>不变</translation>
    </message>
    <message>
        <source>Set without storing…</source>
        <translation>设置但不存储…</translation>
    </message>
    <message>
        <source>Restore original values…</source>
        <translation>恢复原值…</translation>
    </message>
    <message>
        <source>These are the factory calibration of all channels. The manual does not say how they act, and the method of writing them is a guess. To adjust one sensor, use the correction above.</source>
        <translation>这些系数是所有通道的出厂校准值。说明书未说明其作用方式，写入方法为推定。如需调整单个传感器，请使用上方的修正。</translation>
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
        <translation>单击“开始”，然后给输入 0 通电；如已通电，则将其断电。此步骤只读不写。</translation>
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
        <translation>信号频率不得低于 %1 Hz。</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Measure…</source>
        <translation>测量…</translation>
    </message>
    <message>
        <source>Watchdog</source>
        <translation>看门狗</translation>
    </message>
    <message>
        <source>Let the watchdog trip once. That shows the unit of its timeout, what feeds it, and what a trip does.</source>
        <translation>使看门狗超时一次，以确定超时时间的单位、喂狗方式和超时后的动作。</translation>
    </message>
    <message>
        <source>Let it trip…</source>
        <translation>触发超时…</translation>
    </message>
    <message>
        <source>All results…</source>
        <translation>全部结果…</translation>
    </message>
    <message>
        <source>Guided check of %1</source>
        <translation>%1 的引导检查</translation>
    </message>
    <message>
        <source>Connect a 100 Ω resistor to a channel, or enter a temperature that you know to within 3 °C, such as room temperature. This only reads.</source>
        <translation>在一个通道上接 100 Ω 电阻，或输入误差在 3 °C 以内的已知温度（如室温）。此步骤只读不写。</translation>
    </message>
    <message>
        <source>%1 measures the frequency for two seconds, and then its settings are restored. It does not count meanwhile, its count may be lost, and an output that its alarm drives may switch.</source>
        <translation>%1 将测频两秒，随后恢复其设置。期间不计数，计数值可能丢失，由其报警控制的输出可能动作。</translation>
    </message>
    <message>
        <source>Connect a steady signal of known frequency to a counter.</source>
        <translation>将频率已知的稳定信号接到一个计数器。</translation>
    </message>
    <message>
        <source>Disconnect the machine first. The watchdog is enabled with a short timeout, and trips. %1

The trip is then cleared, which may restart the module and lose its counts. The present settings and outputs are then restored.</source>
        <translation>请先断开被控设备。看门狗将以较短的超时时间启用，随即超时。%1

之后清除超时状态，这可能使模块重启并丢失计数值。最后恢复当前的设置和输出。</translation>
    </message>
    <message>
        <source>Shows these results together with the read-only checks, to save for a bug report.</source>
        <translation>将这些结果与只读检查的结果一并显示，可保存用于问题报告。</translation>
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
        <translation>用于同型号的所有模块</translation>
    </message>
    <message>
        <source>Adopted</source>
        <translation>已采用</translation>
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
    <message>
        <source>Saves the result as this module&apos;s setting, in the workspace.</source>
        <translation>将结果作为此模块的设置保存在工作区中。</translation>
    </message>
    <message>
        <source>Everything was restored.</source>
        <translation>已全部恢复。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Help</name>
    <message>
        <source>What the module reads now. Switches act at once when writes are unlocked. Grey, dotted values are old. The small chart button beside a value adds it to the trend.</source>
        <translation>显示模块的当前读数。写入解锁后，开关立即动作。灰色带虚线的是旧值。单击数值旁的图表按钮可将其加入趋势。</translation>
    </message>
    <message>
        <source>Type the new address and press Change. Then power-cycle the module, and the workspace follows it to its new address.</source>
        <translation>输入新地址并单击“更改”。将模块重新上电后，工作区自动改用新地址。</translation>
    </message>
    <message>
        <source>Edit the bytes or a known field, then press Write. Only what changed is written, after a backup.</source>
        <translation>编辑字节或已知字段，然后单击“写入”。先备份，再只写入改动的部分。</translation>
    </message>
    <message>
        <source>These checks only read. If a guess is wrong, save the results and attach the file to a bug report. Each bench test has a short procedure below, under the name in the Check column.</source>
        <translation>这些检查只读不写。如有推定不成立，请保存结果并附在问题报告中。各项台架试验的简要步骤见下文，按“检查项”列中的名称查找。</translation>
    </message>
    <message>
        <source>Go through the four steps in order. Only the last one, the INIT* reset, changes the module.</source>
        <translation>请按顺序完成这四步。只有最后一步（INIT* 复位）会改变模块。</translation>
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
        <source>The module&apos;s identity, the link&apos;s errors, and every point with its address.</source>
        <translation>显示模块标识、链路错误以及各测点的地址。</translation>
    </message>
    <message>
        <source>Browse the recording, export it as CSV, or make a PDF report. With limits or a soak, the report gives a verdict.</source>
        <translation>浏览记录，导出为 CSV，或生成 PDF 报告。有限值或保温要求时，报告会给出判定。</translation>
    </message>
    <message>
        <source>getting-started.md</source>
        <translation>zh/getting-started.md</translation>
    </message>
    <message>
        <source>Add a module by its address, scan for modules, or try the simulated ones. Viewing never changes a module, and writes stay locked until you unlock them (Ctrl+L).</source>
        <translation>可按地址添加模块、扫描模块，或试用仿真模块。查看不会改变模块；解锁（Ctrl+L）之前写入保持锁定。</translation>
    </message>
    <message>
        <source>jobs/io-list.md</source>
        <translation>zh/jobs/io-list.md</translation>
    </message>
    <message>
        <source>Paste a column of tags from a spreadsheet, or type them. The saved list gives a PLC programmer every point&apos;s address, type and scaling.</source>
        <translation>从电子表格粘贴一列位号，或直接输入。保存的点表列出各测点的地址、类型和换算关系，供 PLC 编程使用。</translation>
    </message>
    <message>
        <source>jobs/loop-check.md</source>
        <translation>zh/jobs/loop-check.md</translation>
    </message>
    <message>
        <source>Check each point as its card says. Results are saved as you go, and make a sheet to sign.</source>
        <translation>按提示逐个检查测点。结果随时保存，并可生成供签字的检查表。</translation>
    </message>
    <message>
        <source>jobs/many.md#settings-for-several</source>
        <translation>zh/jobs/many.md#批量设置</translation>
    </message>
    <message>
        <source>Tick the modules and read the preview. Each module is backed up, written, read back and stored for power-on.</source>
        <translation>勾选模块并核对预览。每个模块依次备份、写入、回读并存为上电配置。</translation>
    </message>
    <message>
        <source>jobs/timed.md</source>
        <translation>zh/jobs/timed.md</translation>
    </message>
    <message>
        <source>This program times the output, and switches it off at the end. A lost link leaves it as it is.</source>
        <translation>定时由本程序执行，结束时断开输出。通信中断时输出保持原状。</translation>
    </message>
    <message>
        <source>Edits take effect when you press Apply, which writes each once and reads it back. Then store them for power-on, or they are lost at power-off.</source>
        <translation>单击“应用”后修改才生效，每项写入一次并回读。随后请存为上电配置，否则断电后将丢失。</translation>
    </message>
    <message>
        <source>jobs/calibrate.md</source>
        <translation>zh/jobs/calibrate.md</translation>
    </message>
    <message>
        <source>Capture each channel against a reference, set the correction, and capture again. The correction acts in this program only: a PLC does not see it.</source>
        <translation>对照标准值采集各通道，设置修正，然后再次采集。修正只在本程序中起作用，对 PLC 无效。</translation>
    </message>
    <message>
        <source>jobs/network.md</source>
        <translation>zh/jobs/network.md</translation>
    </message>
    <message>
        <source>jobs/backup.md</source>
        <translation>zh/jobs/backup.md</translation>
    </message>
    <message>
        <source>Backups are taken automatically. Choose one, or another module, to see which settings differ, and restore them.</source>
        <translation>备份自动进行。选择一个备份或另一模块，可查看设置的差异并恢复。</translation>
    </message>
    <message>
        <source>jobs/eeprom.md</source>
        <translation>zh/jobs/eeprom.md</translation>
    </message>
    <message>
        <source>jobs/units.md</source>
        <translation>zh/jobs/units.md</translation>
    </message>
    <message>
        <source>Give the channels tags, and give counts a scale and a unit. These are saved in the workspace, not in the module.</source>
        <translation>为通道设置位号，为计数设置换算系数和单位。这些内容保存在工作区中，不写入模块。</translation>
    </message>
    <message>
        <source>hardware.md</source>
        <translation>zh/hardware.md</translation>
    </message>
    <message>
        <source>hardware.md#assumptions</source>
        <translation>zh/hardware.md#假设项</translation>
    </message>
    <message>
        <source>Where the manuals give no information, this program guesses. The guided check finds out how this module behaves. These settings are saved in the workspace, and change nothing in the module.</source>
        <translation>说明书未作说明之处，本程序采用推定。引导检查可确定此模块的实际特性。这些设置保存在工作区中，不改变模块。</translation>
    </message>
    <message>
        <source>hardware.md#the-guided-check</source>
        <translation>zh/hardware.md#引导检查</translation>
    </message>
    <message>
        <source>Run a step, read its result, and adopt it. A step that switches anything asks first, and restores what it changed.</source>
        <translation>执行一个步骤，查看结果并采用。需要切换的步骤会先询问，结束后恢复所作的更改。</translation>
    </message>
    <message>
        <source>model-files.md</source>
        <translation>zh/model-files.md</translation>
    </message>
    <message>
        <source>Each model is described by one small file. Put the file of a related model into the models folder, and restart the program.</source>
        <translation>每个型号由一个小文件描述。将同系列型号的文件放入型号文件夹，然后重新启动程序。</translation>
    </message>
    <message>
        <source>hardware.md#bench-tests</source>
        <translation>zh/hardware.md#台架试验</translation>
    </message>
    <message>
        <source>trends.md#the-trend</source>
        <translation>zh/trends.md#趋势</translation>
    </message>
    <message>
        <source>Zoom with the wheel, + or -. Drag or use the arrow keys to move in time. With the cursors on, the keys 1 and 2 place them. Ctrl+T enlarges the trend to the whole window.</source>
        <translation>用滚轮或 +、- 键缩放。拖动或用方向键沿时间轴移动。显示游标后，按 1、2 键放置游标。Ctrl+T 将趋势放大到整个窗口。</translation>
    </message>
    <message>
        <source>reports.md#report</source>
        <translation>zh/reports.md#报告</translation>
    </message>
    <message>
        <source>These alarms belong to this program, and are active only while it runs. Press Return to acknowledge the selected one.</source>
        <translation>这些报警属于本程序，仅在程序运行时有效。按回车键确认所选报警。</translation>
    </message>
    <message>
        <source>getting-started.md#events-and-frames</source>
        <translation>zh/getting-started.md#事件和报文</translation>
    </message>
    <message>
        <source>Events lists every write and outage. Frames lists the bytes sent and received. Both can be paused, filtered and saved.</source>
        <translation>“事件”列出每次写入和通信中断，“报文”列出收发的字节。两者均可暂停、筛选和保存。</translation>
    </message>
    <message>
        <source>getting-started.md#add-a-module</source>
        <translation>zh/getting-started.md#添加模块</translation>
    </message>
    <message>
        <source>Enter an IP address, or a serial port and a station. Specify the model only if the module does not report it.</source>
        <translation>输入 IP 地址，或串口和站号。仅当模块不提供型号时才需指定型号。</translation>
    </message>
    <message>
        <source>A scan only reads, and only in the range that you enter. For a station with unknown settings, choose RS-485 and try all settings.</source>
        <translation>扫描只读不写，且仅限于输入的范围。从站参数未知时，请选择 RS-485 并尝试全部参数。</translation>
    </message>
    <message>
        <source>jobs/reach.md</source>
        <translation>zh/jobs/reach.md</translation>
    </message>
    <message>
        <source>jobs/replace.md</source>
        <translation>zh/jobs/replace.md</translation>
    </message>
    <message>
        <source>Disconnect the failed module and connect the spare. It gets the old module&apos;s settings and address from a backup.</source>
        <translation>拆下故障模块并接入备件。旧模块的设置和地址将从备份写入备件。</translation>
    </message>
    <message>
        <source>jobs/commission.md</source>
        <translation>zh/jobs/commission.md</translation>
    </message>
    <message>
        <source>Open or type a plan, press Start, and plug in one new module at a time. A stopped run continues where it stopped.</source>
        <translation>打开或输入计划，单击“开始”，然后逐个接入新模块。中途停止后可从停止处继续。</translation>
    </message>
    <message>
        <source>getting-started.md#keys</source>
        <translation>zh/getting-started.md#快捷键</translation>
    </message>
    <message>
        <source>Tab moves from control to control and F6 from group to group. Space operates a control, and Ctrl+Return applies the edits. Ctrl+Up and Ctrl+Down choose a module, Ctrl+PgUp and Ctrl+PgDown a tab. Shift+F1 shows a control&apos;s address and any guess about it.</source>
        <translation>Tab 键切换控件，F6 切换控件组。空格键操作控件，Ctrl+回车应用修改。Ctrl+↑、Ctrl+↓ 选择模块，Ctrl+PgUp、Ctrl+PgDown 切换页面。Shift+F1 显示控件的地址及相关推定。</translation>
    </message>
    <message>
        <source>modules/%1.md</source>
        <translation>zh/modules/%1.md</translation>
    </message>
    <message>
        <source>alarms.md</source>
        <translation>zh/alarms.md</translation>
    </message>
    <message>
        <source>unattended.md</source>
        <translation>zh/unattended.md</translation>
    </message>
    <message>
        <source>Recording goes into a folder, with a new file each day or week. With a URL, the readings are also sent to that server, and none is lost while it is away.</source>
        <translation>记录写入一个文件夹，每天或每周新建一个文件。填写 URL 后，读数还会发送到该服务器；服务器中断期间的读数不会丢失。</translation>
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
        <source>Follow the labels on your module</source>
        <translation>以模块上的标识为准</translation>
    </message>
</context>
<context>
    <name>dam::ui::IoListPanel</name>
    <message>
        <source>Tags and I/O list</source>
        <translation>位号和 I/O 点表</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>功能码</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>an address</comment>
        <translation>起始</translation>
    </message>
    <message>
        <source>Manual address</source>
        <translation>说明书地址</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Scaling or values</source>
        <translation>换算或取值</translation>
    </message>
    <message>
        <source>Show every point</source>
        <translation>显示全部测点</translation>
    </message>
    <message>
        <source>No point matches.</source>
        <translation>没有匹配的测点。</translation>
    </message>
    <message>
        <source>Copy a column of tags in a spreadsheet, select the first row here, and paste. Double-click a tag to type it.</source>
        <translation>在电子表格中复制一列位号，在此选中起始行后粘贴。双击位号可直接输入。</translation>
    </message>
    <message>
        <source>Paste tags</source>
        <translation>粘贴位号</translation>
    </message>
    <message>
        <source>Save the I/O list…</source>
        <translation>保存 I/O 点表…</translation>
    </message>
    <message>
        <source>Its model is not known, so it has no points here.</source>
        <translation>型号未知，因此未列出测点。</translation>
    </message>
    <message>
        <source>write again after a reboot</source>
        <translation>重启后需重新写入</translation>
    </message>
    <message>
        <source>Save the I/O list</source>
        <translation>保存 I/O 点表</translation>
    </message>
    <message>
        <source>IO list</source>
        <translation>IO 点表</translation>
    </message>
    <message>
        <source>The I/O list lacks points, scalings or values of %1. Connect them, or prepare their settings.</source>
        <translation>I/O 点表缺少 %1 的测点、换算关系或数值。请连接这些模块，或为其预设配置。</translation>
    </message>
    <message>
        <source>The I/O list has the present settings of %1, without those that were lost or are prepared. Restore or apply them, and save it again.</source>
        <translation>I/O 点表采用 %1 的当前配置，不含已丢失的配置和预设配置。请恢复或应用后重新保存。</translation>
    </message>
    <message>
        <source>The I/O list has settings of %1 that a power cycle undoes. Store them, and save it again.</source>
        <translation>I/O 点表中 %1 的部分设置会在重新上电后丢失。请先存储，再重新保存点表。</translation>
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
        <translation>接通</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>断开</translation>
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
        <translation>（历史记录）</translation>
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
    <name>dam::ui::LiveInputs</name>
    <message>
        <source>%1 on %2</source>
        <translation>%2 的 %1</translation>
    </message>
</context>
<context>
    <name>dam::ui::LiveRecording</name>
    <message>
        <source>Nothing is forwarded. %1</source>
        <translation>未转发任何读数。%1</translation>
    </message>
</context>
<context>
    <name>dam::ui::LiveSoak</name>
    <message>
        <source>The soak has ended, as one of its probes was on %1.</source>
        <translation>保温已结束，因为其中一个探头属于 %1。</translation>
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
    <name>dam::ui::LoopCheckPanel</name>
    <message>
        <source>Loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>位号</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Finding and remark</source>
        <translation>检查情况和备注</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>No point matches.</source>
        <translation>没有匹配的测点。</translation>
    </message>
    <message>
        <source>Save the sheet…</source>
        <translation>保存检查表…</translation>
    </message>
    <message>
        <source>Save the loop check</source>
        <translation>保存回路检查表</translation>
    </message>
    <message>
        <source>loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>Skip those without a tag…</source>
        <translation>跳过无位号的测点…</translation>
    </message>
    <message>
        <source>Start again…</source>
        <translation>重新开始…</translation>
    </message>
    <message>
        <source>Its model is not known, so it has no points here.</source>
        <translation>型号未知，因此未列出测点。</translation>
    </message>
    <message>
        <source>Every point in the list has a result. Save the sheet to sign it.</source>
        <translation>列表中的测点均已有结果。请保存检查表以供签字。</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Channels in the list that have no tag and no result: %1. Skip them as spares?</source>
        <translation>列表中既无位号也无结果的通道：%1 个。是否作为备用通道跳过？</translation>
    </message>
    <message>
        <source>Start again</source>
        <translation>重新开始</translation>
    </message>
    <message>
        <source>Remove all results and remarks of these modules (%1)? Save the sheet first if you need it.</source>
        <translation>是否删除这些模块（%1）的全部结果和备注？如需保留，请先保存检查表。</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Every point that matches the search has a result.</source>
        <translation>符合搜索条件的测点均已有结果。</translation>
    </message>
    <message>
        <source>Nothing was skipped, as these points have results.</source>
        <translation>这些测点已有结果，未跳过任何测点。</translation>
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
        <translation>放弃修改</translation>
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
        <source>Feeding the watchdog of %1</source>
        <translation>正在喂看门狗：%1</translation>
    </message>
    <message>
        <source>&amp;Recording</source>
        <translation>记录(&amp;R)</translation>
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
        <translation>将所有模块的输入和输出记录到“文档”文件夹。</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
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
        <translation>无法连接模块(&amp;I)…</translation>
    </message>
    <message>
        <source>Four steps, from the cable to the factory reset</source>
        <translation>共四步，从检查网线到恢复出厂设置</translation>
    </message>
    <message>
        <source>&amp;Commission modules…</source>
        <translation>批量投运模块(&amp;C)…</translation>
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
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Practise a replacement</source>
        <translation>练习更换模块</translation>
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
        <source>Cancel the remaining writes</source>
        <translation>取消其余写入</translation>
    </message>
    <message>
        <source>%1 (late: it may trip)</source>
        <translation>%1（延误：可能超时）</translation>
    </message>
    <message>
        <source>%1 (tripped)</source>
        <translation>%1（已超时）</translation>
    </message>
    <message>
        <source>%1: the write of %2 ended as: %3.</source>
        <translation>%1：写入 %2 的结果：%3。</translation>
    </message>
    <message>
        <source>The workspace was not closed, as a dialog opened meanwhile.</source>
        <translation>期间有对话框打开，工作区未关闭。</translation>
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
        <source>Set up a &amp;new module…</source>
        <translation>设置新模块(&amp;N)…</translation>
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
        <source>Save a cop&amp;y of this recording…</source>
        <translation>保存此记录的副本(&amp;Y)…</translation>
    </message>
    <message>
        <source>A module has arrived for which settings are prepared.</source>
        <translation>有预设配置的模块已接入。</translation>
    </message>
    <message>
        <source>Apply them…</source>
        <translation>应用预设…</translation>
    </message>
    <message>
        <source>This module&apos;s model is not known. Specify it under Properties first.</source>
        <translation>此模块的型号未知。请先在“属性”中指定。</translation>
    </message>
    <message>
        <source>Simulate a failure of %1, and plug in a simulated spare?</source>
        <translation>是否模拟 %1 发生故障，并接入仿真备件？</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>The old module still answers. Remove it before giving a spare its address.</source>
        <translation>旧模块仍在应答。请先将其拆除，再把地址分配给备件。</translation>
    </message>
    <message>
        <source>Waiting for the writes in progress, before the workspace closes…</source>
        <translation>正在等待写入完成，随后关闭工作区…</translation>
    </message>
    <message>
        <source>Modules, names and tags that you saved earlier</source>
        <translation>以前保存的模块、名称和位号</translation>
    </message>
    <message>
        <source>Writes: one module</source>
        <translation>写入：单个模块</translation>
    </message>
    <message>
        <source>Only %1 can be written. Click to lock.</source>
        <translation>仅可写入 %1。单击锁定。</translation>
    </message>
    <message>
        <source>%1 (offline: not fed)</source>
        <translation>%1（离线：未喂狗）</translation>
    </message>
    <message>
        <source>%1 (not enabled: no protection)</source>
        <translation>%1（未启用：无保护）</translation>
    </message>
    <message>
        <source>Timed output on %1</source>
        <translation>%1 的定时输出</translation>
    </message>
    <message>
        <source>&amp;Continue a recording…</source>
        <translation>续写记录(&amp;C)…</translation>
    </message>
    <message>
        <source>Continue a recording</source>
        <translation>续写记录</translation>
    </message>
    <message>
        <source>Monitor a &amp;soak…</source>
        <translation>监视保温(&amp;S)…</translation>
    </message>
    <message>
        <source>Give a factory-new module an address in your network</source>
        <translation>为新出厂的模块分配本网络中的地址</translation>
    </message>
    <message>
        <source>Give new modules their addresses and settings from a plan</source>
        <translation>按计划为新模块写入地址和设置</translation>
    </message>
    <message>
        <source>&amp;Find a module or a tag</source>
        <translation>查找模块或位号(&amp;F)</translation>
    </message>
    <message>
        <source>Ta&amp;gs and I/O list</source>
        <translation>位号和 I/O 点表(&amp;G)</translation>
    </message>
    <message>
        <source>Loop c&amp;heck</source>
        <translation>回路检查(&amp;H)</translation>
    </message>
    <message>
        <source>Cop&amp;y its settings to others…</source>
        <translation>复制设置到其他模块(&amp;Y)…</translation>
    </message>
    <message>
        <source>Power-cycl&amp;e the simulated module</source>
        <translation>仿真模块重新上电(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Hide or show these four panels</source>
        <translation>隐藏或显示这四个面板(&amp;H)</translation>
    </message>
    <message>
        <source>Written from the vendor&apos;s manuals, and not yet tested on hardware. Tooltips mark each guess.</source>
        <translation>依据厂家说明书编写，尚未经实物测试。各项推定均在工具提示中注明。</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Record &amp;unattended, or to a server…</source>
        <translation>无人值守记录或转发到服务器(&amp;U)…</translation>
    </message>
    <message>
        <source>Open a &amp;folder of recordings…</source>
        <translation>打开记录文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open a folder of recordings</source>
        <translation>打开记录文件夹</translation>
    </message>
    <message>
        <source>The unattended recording and its forwarding stop. To continue them later, choose &quot;Record unattended&quot; again.</source>
        <translation>无人值守记录及其转发将停止。以后如需继续，请再次选择“无人值守记录”。</translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation>停止记录</translation>
    </message>
</context>
<context>
    <name>dam::ui::ManualView</name>
    <message>
        <source>The manual</source>
        <translation>使用手册</translation>
    </message>
</context>
<context>
    <name>dam::ui::ManySettingsDialog</name>
    <message>
        <source>Copy from</source>
        <translation>复制来源</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>存储值</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Afterwards</source>
        <translation>更改后</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Tick the modules on the left.</source>
        <translation>请在左侧勾选模块。</translation>
    </message>
    <message>
        <source>Unlock and write</source>
        <translation>解锁并写入</translation>
    </message>
    <message>
        <source>Discard them…</source>
        <translation>放弃预设…</translation>
    </message>
    <message>
        <source>Copy settings</source>
        <translation>复制设置</translation>
    </message>
    <message>
        <source>Apply prepared settings</source>
        <translation>应用预设配置</translation>
    </message>
    <message>
        <source>Store for power-on</source>
        <translation>存为上电配置</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>None</source>
        <translation>全不选</translation>
    </message>
    <message>
        <source>%1 is not online, and has no prepared settings.</source>
        <translation>%1 不在线，也没有预设配置。</translation>
    </message>
    <message>
        <source>The workspace has no module to which this applies.</source>
        <translation>工作区中没有适用的模块。</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Modules done: %1 of %2.</source>
        <translation>已完成的模块：%1 / %2。</translation>
    </message>
    <message>
        <source>Modules: %1. Changes: %2. Each module is backed up first. Addresses, outputs, counts and tags stay as they are.</source>
        <translation>模块 %1 个，更改 %2 项。每个模块先行备份。地址、输出、计数值和位号保持不变。</translation>
    </message>
    <message>
        <source>Nothing differs.</source>
        <translation>没有差异。</translation>
    </message>
    <message>
        <source>Remove the prepared settings of the ticked modules from the workspace?</source>
        <translation>是否从工作区删除所勾选模块的预设配置？</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Modules are still being written, and would be left half done.</source>
        <translation>仍在写入模块，此时停止会使写入不完整。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Enable the watchdog if the source has it enabled</source>
        <translation>来源已启用看门狗时一并启用</translation>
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
        <source>Model files in %1 are loaded when the program starts. F1 shows how to write one.</source>
        <translation>程序启动时会加载 %1 中的型号文件。按 F1 查看编写方法。</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>通道</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>来源</translation>
    </message>
</context>
<context>
    <name>dam::ui::Module</name>
    <message>
        <source>%1: feeding stops, so its watchdog trips unless a PLC feeds it. %2</source>
        <translation>%1：将停止喂狗，如无 PLC 喂狗，看门狗将超时。%2</translation>
    </message>
    <message>
        <source>%1 moves to %2 at its next power cycle, and the workspace still has its old address.</source>
        <translation>%1 的地址将在下次上电后变为 %2，而工作区中仍是原地址。</translation>
    </message>
    <message>
        <source>The model was only inferred. Confirm it before writing.</source>
        <translation>型号仅为推断，写入前请先确认。</translation>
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
        <source>Guided check. %1. %2</source>
        <translation>引导检查。%1。%2</translation>
    </message>
    <message>
        <source>%1: the timing of %2 stops, and the output is switched back.</source>
        <translation>%1：%2 的定时将停止，输出复原。</translation>
    </message>
    <message>
        <source>%1 does not answer, so %2 cannot be switched back, and may stay %3.</source>
        <translation>%1 无应答，因此无法复原 %2，它可能保持%3。</translation>
    </message>
    <message>
        <source>%1 is being written, and the write may be left incomplete.</source>
        <translation>正在写入 %1，写入可能不完整。</translation>
    </message>
    <message>
        <source>%1: the module continues the pulse train on %2.</source>
        <translation>%1：模块将继续 %2 的脉冲输出。</translation>
    </message>
    <message>
        <source>%1: a calibration point is being captured, and is lost.</source>
        <translation>%1：正在采集校准点，该次采集将丢失。</translation>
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
        <source>Unit id</source>
        <translation>单元号</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>站号</translation>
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
        <source>Use these settings</source>
        <translation>使用这些参数</translation>
    </message>
    <message>
        <source>That is a serial target. Choose RS-485 above.</source>
        <translation>这是串口地址。请在上方选择 RS-485。</translation>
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
    <message>
        <source>Auto-detect</source>
        <translation>自动检测</translation>
    </message>
    <message>
        <source>Enter the switch positions…</source>
        <translation>输入拨码位置…</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Optional, such as a cabinet</source>
        <translation>可选，例如机柜名称</translation>
    </message>
    <message>
        <source>Click the switches to match the module</source>
        <translation>单击拨码开关，使其与模块一致</translation>
    </message>
    <message>
        <source>The settings that were prepared for a %1 are removed.</source>
        <translation>为 %1 预设的配置将被删除。</translation>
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
        <translation>请将模块重新上电。正在等待其在 %1 应答…</translation>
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
        <source>Connecting…</source>
        <translation>正在连接…</translation>
    </message>
    <message>
        <source>Waiting for the module&apos;s answer.</source>
        <translation>正在等待模块应答。</translation>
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
        <translation>模块铭牌上的型号是否为 %1？</translation>
    </message>
    <message>
        <source>Yes, it does</source>
        <translation>是</translation>
    </message>
    <message>
        <source>The module has lost settings: %1.</source>
        <translation>模块丢失了设置：%1。</translation>
    </message>
    <message>
        <source>Lost settings</source>
        <translation>丢失的设置</translation>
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
        <source>Wiring…</source>
        <translation>接线…</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>Disconnected, so that a PLC or another program can connect to the module.</source>
        <translation>已断开连接，以便 PLC 或其他程序连接此模块。</translation>
    </message>
    <message>
        <source>Troubleshoot…</source>
        <translation>排查故障…</translation>
    </message>
    <message>
        <source>The module does not report its model. Its addresses suggest a %1; nothing is written until you confirm that.</source>
        <translation>模块未提供型号，根据地址推断为 %1。确认之前不会写入。</translation>
    </message>
    <message>
        <source>Stop the timed output</source>
        <translation>停止定时输出</translation>
    </message>
    <message>
        <source>Timed output: %1</source>
        <translation>定时输出：%1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Restore them…</source>
        <translation>恢复设置…</translation>
    </message>
    <message>
        <source>Settings that were prepared for this module are not applied yet (%1).</source>
        <translation>此模块的预设配置尚未应用（%1）。</translation>
    </message>
    <message>
        <source>Apply them…</source>
        <translation>应用预设…</translation>
    </message>
    <message>
        <source>These settings changed while the module was offline, most likely in a power cycle:</source>
        <translation>以下设置在模块离线期间发生了变化，很可能是重新上电所致：</translation>
    </message>
    <message>
        <source>Restore them</source>
        <translation>恢复设置</translation>
    </message>
</context>
<context>
    <name>dam::ui::ModuleTable</name>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>型号</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>通信地址</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>固件</translation>
    </message>
    <message>
        <source>Last backup</source>
        <translation>最近备份</translation>
    </message>
    <message>
        <source>No module or tag matches.</source>
        <translation>没有匹配的模块或位号。</translation>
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
        <translation>端口是 1 至 65535 的数。</translation>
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
        <source>The module answers at %1, and the workspace has that address.</source>
        <translation>模块已在 %1 应答，工作区已改用该地址。</translation>
    </message>
    <message>
        <source>Use factory defaults</source>
        <translation>使用出厂默认值</translation>
    </message>
    <message>
        <source>Reset as a spare…</source>
        <translation>复位为备件…</translation>
    </message>
    <message>
        <source>Guess (not verified): new settings take effect at the next power cycle.</source>
        <translation>推定（未验证）：新参数在下次上电时生效。</translation>
    </message>
    <message>
        <source>The location of this setting in the module is not known. Change it on the module&apos;s own web page.</source>
        <translation>此参数在模块中的位置未知。请在模块自带的网页中更改。</translation>
    </message>
    <message>
        <source>The address is free</source>
        <translation>确认地址空闲</translation>
    </message>
    <message>
        <source>Reset as a spare</source>
        <translation>复位为备件</translation>
    </message>
</context>
<context>
    <name>dam::ui::OverviewPage</name>
    <message>
        <source>Overview</source>
        <translation>总览</translation>
    </message>
    <message>
        <source>%1 of %2 online</source>
        <translation>%2 个中 %1 个在线</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>分组</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Find a module or a tag (Ctrl+F)</source>
        <translation>查找模块或位号（Ctrl+F）</translation>
    </message>
    <message>
        <source>Pages of the overview</source>
        <translation>总览页面</translation>
    </message>
    <message>
        <source>Modules</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Tags and I/O list</source>
        <translation>位号和 I/O 点表</translation>
    </message>
    <message>
        <source>Loop check</source>
        <translation>回路检查</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>全部分组</translation>
    </message>
    <message>
        <source>Only this group is searched</source>
        <translation>仅在此分组中搜索</translation>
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
        <translation>测点</translation>
    </message>
    <message>
        <source>Module</source>
        <translation>模块</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>测点</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>含义</translation>
    </message>
    <message>
        <source>No point matches. A module&apos;s points are listed once it has answered.</source>
        <translation>没有匹配的测点。模块应答后才会列出其测点。</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Add points to the trend</source>
        <translation>向趋势添加测点</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Search by module, point or tag</source>
        <translation>按模块、测点或位号搜索</translation>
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
        <translation>无法连接 %1</translation>
    </message>
    <message>
        <source>I can&apos;t reach my module</source>
        <translation>无法连接模块</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Try it</source>
        <translation>尝试连接</translation>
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
        <source>Wait for it</source>
        <translation>等待模块</translation>
    </message>
    <message>
        <source>Looking at %1…</source>
        <translation>正在检查 %1…</translation>
    </message>
    <message>
        <source>A MAC is six pairs of hex digits. If you do not know it, use Scan, which lists every module.</source>
        <translation>MAC 由六组两位十六进制数组成。如不清楚，请用“扫描”列出所有模块。</translation>
    </message>
    <message>
        <source>Searching %1 on port %2…</source>
        <translation>正在端口 %2 上搜索 %1…</translation>
    </message>
    <message>
        <source>Found %1 at %2.</source>
        <translation>在 %2 找到 %1。</translation>
    </message>
    <message>
        <source>That is not %1, whose MAC is %2.</source>
        <translation>此模块不是 %1（其 MAC 为 %2）。</translation>
    </message>
    <message>
        <source>Use this address</source>
        <translation>使用此地址</translation>
    </message>
    <message>
        <source>Add it</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>It is a %1 (RS-485)…</source>
        <translation>模块为 %1（RS-485）…</translation>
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
        <source>Listen</source>
        <translation>监听</translation>
    </message>
    <message>
        <source>The module was seen running at %1. It needs no reset, which would stop whatever it controls.</source>
        <translation>已检测到该模块在 %1 运行，无需复位。复位会使其控制的设备停止。</translation>
    </message>
    <message>
        <source>A MAC is six pairs of hex digits.</source>
        <translation>MAC 由六组两位十六进制数组成。</translation>
    </message>
    <message>
        <source>%v of %m, about %1 left</source>
        <translation>%v / %m，约剩 %1</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>尝试 %1</translation>
    </message>
    <message>
        <source>The MAC %1 is at %2, and %3.</source>
        <translation>MAC %1 位于 %2，%3。</translation>
    </message>
    <message>
        <source>It has power and a link, so do not reset it. A PLC or another program most likely holds its only connection.</source>
        <translation>模块已通电且链路正常，请勿复位。其唯一的连接很可能被 PLC 或其他程序占用。</translation>
    </message>
    <message>
        <source>Give it an address…</source>
        <translation>分配地址…</translation>
    </message>
    <message>
        <source>Check that the module has power (10 to 30 V between +Vs and GND) and a link light, and that it is connected to the adapter above. Then try its last known address.</source>
        <translation>确认模块已通电（+Vs 与 GND 之间为 10 至 30 V）、链路指示灯亮，且接在上方所选的网卡上。然后尝试其上次的地址。</translation>
    </message>
    <message>
        <source>The module may have been given another address. Its MAC stays the same, so you can search for it in a range that you choose.</source>
        <translation>模块的地址可能已被更改。其 MAC 不变，因此可在指定的地址范围内搜索。</translation>
    </message>
    <message>
        <source>Many devices announce their address when they start, in any subnet. It is a guess that these modules do so. Press Listen, then power-cycle the module; its outputs turn off meanwhile. Listening needs administrator rights.</source>
        <translation>许多设备启动时会通告自己的地址，不论其位于哪个子网。推定这些模块也是如此。单击“监听”，然后将模块重新上电，期间其输出会断开。监听需要管理员权限。</translation>
    </message>
    <message>
        <source>On this system, a module is detected only if it asks for an address of this computer.</source>
        <translation>在此系统上，仅当模块查询本机的地址时才能检测到。</translation>
    </message>
    <message>
        <source>This restores the factory address. Outputs turn off while the power is off.

1. Power the module off.
2. Join INIT* to GND with a wire.
3. Power it on for 3 seconds, then off.
4. Remove the wire, and power it on.</source>
        <translation>此操作恢复出厂地址。断电期间输出会断开。

1. 模块断电。
2. 用导线短接 INIT* 和 GND。
3. 上电 3 秒后断电。
4. 拆除导线，然后上电。</translation>
    </message>
    <message>
        <source>Listening. Power-cycle the module now. If nothing is received, the module may not announce its address.</source>
        <translation>正在监听。请将模块重新上电。如未收到任何内容，模块可能不通告其地址。</translation>
    </message>
    <message>
        <source>Detected the MAC %1 at %2.</source>
        <translation>在 %2 检测到 MAC %1。</translation>
    </message>
    <message>
        <source>Change back to %1…</source>
        <translation>改回 %1…</translation>
    </message>
    <message>
        <source>%1 was reached only through a temporary address. To stay online, this computer needs an address of its own in that subnet.</source>
        <translation>%1 仅能通过临时地址访问。要保持在线，本机需在该子网中有自己的地址。</translation>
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
        <translation>看门狗原为启用时一并启用</translation>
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
        <source>Checking…</source>
        <translation>正在检查…</translation>
    </message>
    <message>
        <source>The spare is %1. After a backup of it, this will change:</source>
        <translation>备件为 %1。将先自动备份，然后作以下更改：</translation>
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
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Power-cycle the spare now. Waiting for it at %1, to compare its settings again…</source>
        <translation>请将备件重新上电。正在等待其在 %1 应答，以便再次比较设置…</translation>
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
        <translation>写入备件的地址</translation>
    </message>
    <message>
        <source>A spare gets its settings from a backup. Open a backup of a %1.</source>
        <translation>备件的设置取自备份。请打开一个 %1 的备份。</translation>
    </message>
    <message>
        <source>Remove the failed module, plug in a spare %1, and check it. Checking writes nothing.</source>
        <translation>拆下故障模块，接入 %1 备件，然后检查。检查不写入任何内容。</translation>
    </message>
    <message>
        <source>The address is free</source>
        <translation>确认地址空闲</translation>
    </message>
    <message>
        <source>Check the spare again to finish the job.</source>
        <translation>再次检查备件即可完成更换。</translation>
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
        <translation>记录中有这些测点的限值。</translation>
    </message>
    <message>
        <source>The recording has no limits for them, so there will be no verdict.</source>
        <translation>记录中没有这些测点的限值，因此不作判定。</translation>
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
        <source>The rules entered here replace the recorded rules.</source>
        <translation>此处输入的规则将取代记录中的规则。</translation>
    </message>
    <message>
        <source>The report covers the visible traces.</source>
        <translation>报告包含可见的曲线。</translation>
    </message>
</context>
<context>
    <name>dam::ui::Resume</name>
    <message>
        <source>After a crash, recording would not continue by itself.</source>
        <translation>程序崩溃后，记录将无法自动继续。</translation>
    </message>
</context>
<context>
    <name>dam::ui::RuleForm</name>
    <message>
        <source>Points</source>
        <translation>测点</translation>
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
        <translation>请先将探头加入趋势。</translation>
    </message>
    <message>
        <source>Tick at least one point.</source>
        <translation>请至少勾选一个测点。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a value for %2.</source>
        <translation>“%1”不是%2的有效值。</translation>
    </message>
    <message>
        <source>Give a low limit, a high limit, or both with the low one below the high.</source>
        <translation>请输入下限、上限或两者（下限须低于上限）。</translation>
    </message>
    <message>
        <source>The ceiling is below the band.</source>
        <translation>最高限值低于区间。</translation>
    </message>
    <message>
        <source>The longest time allowed between two readings when a poll fails. One lost packet causes a gap of about the timeout plus two poll intervals.</source>
        <translation>轮询失败时，两次读数之间允许的最长时间。丢失一个数据包造成的缺口约为超时时间加两个轮询间隔。</translation>
    </message>
    <message>
        <source>The ticked points must have the same unit.</source>
        <translation>所勾选测点的单位必须相同。</translation>
    </message>
    <message>
        <source>Enter how many minutes the soak must last.</source>
        <translation>请输入保温需持续的分钟数。</translation>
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
        <translation>尝试全部参数（常用的优先）</translation>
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
        <source>Use the selected station</source>
        <translation>使用所选的站</translation>
    </message>
    <message>
        <source>Scan for %1</source>
        <translation>扫描查找 %1</translation>
    </message>
    <message>
        <source>Suspend them and scan</source>
        <translation>暂停并扫描</translation>
    </message>
    <message>
        <source>That station is in the workspace as &quot;%1&quot;.</source>
        <translation>该站已在工作区中，名为“%1”。</translation>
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
        <translation>新模块的地址为 192.168.2.80，扫描本地网络无法找到。</translation>
    </message>
    <message>
        <source>The scan needs exclusive use of %1, for up to %2. Meanwhile these stations are not read, recorded or checked for alarms: %3. Their outputs stay as they are.</source>
        <translation>扫描需独占 %1，最长 %2。期间以下从站不读取、不记录，也不检查报警：%3。其输出保持不变。</translation>
    </message>
    <message>
        <source>Still searching. You can already add the modules found.</source>
        <translation>仍在搜索。已找到的模块现在即可添加。</translation>
    </message>
    <message>
        <source>The selected stations have different serial settings, but all stations on a bus must use the same. Select stations with the same settings.</source>
        <translation>所选从站的串口参数不同，而同一总线上的从站参数必须一致。请选择参数相同的从站。</translation>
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
        <translation>通信地址</translation>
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
        <translation>找到的模块将依次显示在此处。扫描只读不写。</translation>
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
        <source>Foreign Modbus device</source>
        <translation>其他 Modbus 设备</translation>
    </message>
    <message>
        <source>A module that is connected to a PLC accepts no second connection, and may look like this.</source>
        <translation>已与 PLC 连接的模块不接受第二个连接，可能显示为此状态。</translation>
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
        <translation>用一帧切换全部输出（推定）</translation>
    </message>
    <message>
        <source>Format 4 ends each frame with CR LF.</source>
        <translation>格式 4 的每一帧以 CR LF 结尾。</translation>
    </message>
    <message>
        <source>Uses the standard WW frame. The manual prints it one character shorter; if that is no misprint, the wrong outputs would switch. Try it with nothing connected first.</source>
        <translation>使用标准的 WW 帧。说明书中的帧少一个字符；如果不是印刷错误，输出将误动作。请先在不接负载时试验。</translation>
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
        <translation>应答与下一个请求之间的静默时间，默认值为推定。如从站经常漏收请求，请加大此值。</translation>
    </message>
    <message>
        <source>Each step makes a station wait 10 ms before it replies. Raise it if the adapter loses the start of replies.</source>
        <translation>每增加一级，从站在应答前多等待 10 ms。如转换器丢失应答的开头，请加大此值。</translation>
    </message>
    <message>
        <source>RTS on</source>
        <translation>启用 RTS</translation>
    </message>
    <message>
        <source>DTR on</source>
        <translation>启用 DTR</translation>
    </message>
    <message>
        <source>Some converters take their power from this line. Switch it off for one that transmits for as long as it is on.</source>
        <translation>有些转换器由此信号线供电。如转换器在此信号有效期间一直处于发送状态，请将其禁用。</translation>
    </message>
    <message>
        <source>Some converters take their power from this line.</source>
        <translation>有些转换器由此信号线供电。</translation>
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
        <translation>新地址已写入，重新上电后模块将在该地址应答。</translation>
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
        <translation>找到 %1。</translation>
    </message>
    <message>
        <source>It is &quot;%1&quot;, and these are the settings that it had.</source>
        <translation>此模块为“%1”，以上是其原有参数。</translation>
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
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Written and read back. Power-cycle the module now. Waiting for it at %1…</source>
        <translation>已写入并回读。请将模块重新上电。正在等待其在 %1 应答…</translation>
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
        <translation>此模块将取代工作区中的“%1”（原 MAC 为 %2）。</translation>
    </message>
    <message>
        <source>The module does not report its model. Continue only if its label says %1.</source>
        <translation>模块未提供型号。确认铭牌为 %1 后方可继续。</translation>
    </message>
    <message>
        <source>The address is a suggestion from the adapter&apos;s subnet. Make sure that no DHCP server assigns it, and that no device that is now switched off uses it.</source>
        <translation>此地址是根据网卡所在子网给出的建议值。请确认 DHCP 服务器不会分配该地址，且未通电的设备也未使用该地址。</translation>
    </message>
    <message>
        <source>Enter the module&apos;s new address.</source>
        <translation>请输入模块的新地址。</translation>
    </message>
    <message>
        <source>The address is free</source>
        <translation>确认地址空闲</translation>
    </message>
</context>
<context>
    <name>dam::ui::SettingsJob</name>
    <message>
        <source>It is not online, so the settings are prepared for it in the workspace.</source>
        <translation>模块不在线，设置将作为预设配置保存在工作区中。</translation>
    </message>
    <message>
        <source>Store for power-on</source>
        <translation>存为上电配置</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Prepared.</source>
        <translation>已预设。</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>已写入并回读。</translation>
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
        <source>Whole recording</source>
        <translation>整个记录</translation>
    </message>
    <message>
        <source>Visible part</source>
        <translation>可见部分</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>The recording has no data in that span.</source>
        <translation>该时段内没有记录数据。</translation>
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
        <translation>无法连接 %1</translation>
    </message>
    <message>
        <source>I can&apos;t reach my module</source>
        <translation>无法连接模块</translation>
    </message>
    <message>
        <source>%1 answers now.</source>
        <translation>%1 已有应答。</translation>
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
        <translation>模块的站号或参数可能已用厂家软件设置，与拨码开关不一致。用全部参数扫描可以找到模块，扫描只读不写。扫描期间该串口上的其他从站暂停通信。</translation>
    </message>
    <message>
        <source>Connect with the factory settings</source>
        <translation>用出厂参数连接</translation>
    </message>
    <message>
        <source>Click the switches to match the module. They are read only at power-on. C2 must be ON: while it is OFF, every power-on restores the factory settings.</source>
        <translation>单击拨码开关，使其与模块一致。拨码开关仅在上电时读取。C2 必须为 ON：C2 为 OFF 时，每次上电都会恢复出厂设置。</translation>
    </message>
    <message>
        <source>This restores station 0 at %1. Outputs turn off while the power is off. No other module on the bus may be station 0.

1. Power the module off.
2. Set C1 ON and C2 OFF.
3. Power it on for a few seconds, then off.
4. Set C2 back to ON, and power it on.</source>
        <translation>此操作恢复为站号 0、%1。断电期间输出会截止。总线上不得有其他站号为 0 的模块。

1. 模块断电。
2. C1 拨到 ON，C2 拨到 OFF。
3. 上电数秒后断电。
4. C2 拨回 ON，然后上电。</translation>
    </message>
</context>
<context>
    <name>dam::ui::StoredCard</name>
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
        <translation>存储值与运行值一致，上电后自动恢复。</translation>
    </message>
    <message>
        <source>Store for power-on…</source>
        <translation>存为上电配置…</translation>
    </message>
    <message>
        <source>The running settings will be written to the module&apos;s EEPROM:</source>
        <translation>以下运行值将写入模块的 EEPROM：</translation>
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
    <message>
        <source>The others match what is stored.</source>
        <translation>其余设置与存储值一致。</translation>
    </message>
    <message>
        <source>Edits that you have not applied are not included.</source>
        <translation>不含尚未应用的修改。</translation>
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
        <translation>启用</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>禁用</translation>
    </message>
</context>
<context>
    <name>dam::ui::TimedDialog</name>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>接通时间</translation>
    </message>
    <message>
        <source>Off time</source>
        <translation>断开时间</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>次数</translation>
    </message>
    <message>
        <source>Timed output on %1</source>
        <translation>%1 的定时输出</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Unlock this module and start</source>
        <translation>解锁此模块并开始</translation>
    </message>
    <message>
        <source>It takes about %1, and ends off, also if you stop it, lock writes or quit.</source>
        <translation>约需 %1，结束时输出断开；中途停止、锁定写入或退出程序时也会断开。</translation>
    </message>
    <message>
        <source>On time</source>
        <comment>a relay</comment>
        <translation>吸合时间</translation>
    </message>
    <message>
        <source>Off time</source>
        <comment>a relay</comment>
        <translation>释放时间</translation>
    </message>
</context>
<context>
    <name>dam::ui::Traces</name>
    <message>
        <source>The trend holds %1 points at most. Remove one first.</source>
        <translation>趋势最多 %1 个测点。请先删除一个。</translation>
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
        <translation>尚无趋势曲线。请单击数值旁的趋势按钮或右侧的 +。</translation>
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
        <translation>添加测点…</translation>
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
        <translation>时间为 %1。如需指定时刻，请将第一个游标移到该处。</translation>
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
        <source>Start the earlier run at the first cursor</source>
        <translation>使历史记录从第一个游标处开始</translation>
    </message>
    <message>
        <source>An earlier run</source>
        <translation>历史记录</translation>
    </message>
    <message>
        <source>All traces are hidden. Click a colour on the right.</source>
        <translation>所有曲线均已隐藏。请单击右侧的色块。</translation>
    </message>
    <message>
        <source>Overlay an earlier run…</source>
        <translation>叠加历史记录…</translation>
    </message>
    <message>
        <source>Remove the earlier run</source>
        <translation>移除历史记录</translation>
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
    <name>dam::ui::UnattendedDialog</name>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
    <message>
        <source>New file</source>
        <translation>新建文件</translation>
    </message>
    <message>
        <source>Each day</source>
        <translation>每天</translation>
    </message>
    <message>
        <source>Each week</source>
        <translation>每周</translation>
    </message>
    <message>
        <source>Delete files older than</source>
        <translation>文件保留天数</translation>
    </message>
    <message>
        <source> days</source>
        <translation> 天</translation>
    </message>
    <message>
        <source>Delete the oldest beyond</source>
        <translation>文件总量上限</translation>
    </message>
    <message>
        <source>Server&apos;s URL</source>
        <translation>服务器 URL</translation>
    </message>
    <message>
        <source>Token file</source>
        <translation>令牌文件</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Certificate to trust</source>
        <translation>信任的证书</translation>
    </message>
    <message>
        <source>the system&apos;s</source>
        <translation>系统证书</translation>
    </message>
    <message>
        <source>Keep all</source>
        <translation>全部保留</translation>
    </message>
    <message>
        <source>Also forward it to InfluxDB or VictoriaMetrics (optional)</source>
        <translation>同时转发到 InfluxDB 或 VictoriaMetrics（可选）</translation>
    </message>
    <message>
        <source>A folder opens as one recording. After a crash or a restart of the computer, recording continues when this program starts.</source>
        <translation>文件夹可作为一份记录打开。程序崩溃或计算机重启后，本程序启动时会继续记录。</translation>
    </message>
    <message>
        <source>Record unattended</source>
        <translation>无人值守记录</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>记录</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>选择…</translation>
    </message>
    <message>
        <source>Keep at least %1 MB.</source>
        <translation>请至少保留 %1 MB。</translation>
    </message>
    <message>
        <source>Choose a folder that can be written, by its whole path.</source>
        <translation>请选择可写入的文件夹，并使用完整路径。</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
</context>
<context>
    <name>dam::ui::Waveform</name>
    <message>
        <source>On for %1 ms, off for %2 ms</source>
        <translation>吸合 %1 ms，释放 %2 ms</translation>
    </message>
</context>
<context>
    <name>dam::ui::WiringDialog</name>
    <message>
        <source>The manual names no signal terminals, so the drawings show channel numbers. Follow the labels on your module.</source>
        <translation>说明书未给出信号端子的名称，图中以通道号表示。请以模块上的标识为准。</translation>
    </message>
    <message>
        <source>Wiring of a %1</source>
        <translation>%1 接线图</translation>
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
        <translation>%1 已在工作区中，名为“%2”。模块可能只允许一个连接，请先将其删除。</translation>
    </message>
    <message>
        <source>%1 is in use with the settings %2, and all stations of a bus share their settings.</source>
        <translation>%1 正以参数 %2 使用，同一总线上的所有从站共用参数。</translation>
    </message>
</context>
</TS>
