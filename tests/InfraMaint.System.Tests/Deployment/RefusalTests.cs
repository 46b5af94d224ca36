using System.Net;
using System.Net.Sockets;
using System.Text;
using InfraMaint.Testing;

namespace InfraMaint.SystemTests.Deployment;

public sealed class RefusalTests
{
    // nginx, like many clients, may send the whole body before it looks for an answer. Cut off, it would call the replica dead.
    [Fact]
    public async Task LargeBody_RefusedUnread_CanBeSentWholeAndGetsItsRefusal()
    {
        var store = Directory.CreateTempSubdirectory("inframaint-");
        try
        {
            await using var service = await ServiceProcess.StartAsync($"--Storage:Directory={store.FullName}", "--Auth:Mode=apiKey", "--Auth:ApiKeys:north=right");
            var body = new byte[(64 << 20) + 1];
            foreach (var (key, status) in new[] { ("wrong", 401), ("right", 413) })
            {
                using var client = new TcpClient();
                await client.ConnectAsync(IPAddress.Loopback, service.Address.Port);
                var stream = client.GetStream();
                await stream.WriteAsync(Encoding.ASCII.GetBytes($"POST /v1/batch HTTP/1.1\r\nHost: localhost\r\nX-Api-Key: {key}\r\nContent-Length: {body.Length}\r\n\r\n"));
                await stream.WriteAsync(body);

                using var answer = new StreamReader(stream);
                Assert.StartsWith($"HTTP/1.1 {status} ", await answer.ReadLineAsync());
            }
        }
        finally
        {
            store.Delete(recursive: true);
        }
    }
}
